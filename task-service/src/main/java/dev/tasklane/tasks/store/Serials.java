package dev.tasklane.tasks.store;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Numbers that rise with every call and follow the clock in microseconds. They order what is created within one
 * millisecond, and put a task at the bottom of its column without reading the column.
 */
@Singleton
public class Serials {
    private final AtomicLong last = new AtomicLong();
    private final Clock clock;

    Serials(Clock clock) {
        this.clock = clock;
    }

    public long next() {
        // The random part keeps replicas that act in the same millisecond apart.
        long now = clock.millis() * 1_000 + ThreadLocalRandom.current().nextInt(900);
        return last.updateAndGet(previous -> Math.max(previous + 1, now));
    }
}
