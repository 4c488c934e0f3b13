package dev.tasklane.common.testing;

import io.grpc.Context;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A server stream that a test reads at its own pace. What it does not ask for stays with the server. */
public final class Listening<T> implements AutoCloseable {

    private final Context.CancellableContext call = Context.current().withCancellation();
    private final Iterator<T> messages;

    /** The call should have a deadline, which ends the wait for a message that never comes. */
    public Listening(Supplier<Iterator<T>> open) {
        Context previous = call.attach();
        try {
            messages = open.get();
        } finally {
            call.detach(previous);
        }
    }

    /** Everything up to and including the first message that matches. */
    public List<T> readUntil(Predicate<T> isLast) {
        List<T> read = new ArrayList<>();
        T message;
        do {
            message = messages.next();
            read.add(message);
        } while (!isLast.test(message));
        return read;
    }

    /** Skips to the first message that matches. */
    public T next(Predicate<T> isWanted) {
        List<T> read = readUntil(isWanted);
        return read.get(read.size() - 1);
    }

    @Override
    public void close() {
        call.close();
    }
}
