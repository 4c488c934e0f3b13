package dev.tasklane.tasks.task;

import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;

/** Task numbers that this replica has reserved ahead. Each is either taken once, or left over when they are closed. */
final class SpareNumbers {
    private final AtomicLong next;
    private final long last;

    SpareNumbers(long first, long last) {
        this.next = new AtomicLong(first);
        this.last = last;
    }

    OptionalLong take() {
        long number = next.getAndIncrement();
        return number <= last ? OptionalLong.of(number) : OptionalLong.empty();
    }

    /** Gives the first of those that are left over, if any are. They reach up to {@link #last}. */
    OptionalLong close() {
        long first = next.getAndSet(last + 1);
        return first <= last ? OptionalLong.of(first) : OptionalLong.empty();
    }

    long last() {
        return last;
    }
}
