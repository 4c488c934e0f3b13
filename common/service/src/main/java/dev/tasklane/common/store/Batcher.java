package dev.tasklane.common.store;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Turns calls that come at the same time into one database command, which costs little more than each would alone.
 *
 * <p>A call that finds no command under way sends its own at once. Those that come meanwhile gather, and go together
 * when it is done. None joins a command that has been sent, so a read sees all that was written before the call.
 */
public final class Batcher<Q, A> {
    private static final int MAX_SIZE = 64;

    /** A slow command holds the next one up no longer than this. */
    private static final Duration MAX_WAIT_FOR_PREVIOUS_BATCH = Duration.ofMillis(20);

    private final class Batch {
        final List<Q> requests = new ArrayList<>();
        final CompletableFuture<List<A>> answers = new CompletableFuture<>();
    }

    private final Function<List<Q>, List<A>> command;
    private final Semaphore turn = new Semaphore(1, true);
    private Batch gathering = new Batch();

    /** @param command gives an answer for each request, in their order. If it throws, all of its calls do. */
    public Batcher(Function<List<Q>, List<A>> command) {
        this.command = command;
    }

    public A call(Q request) {
        Batch batch;
        int place;
        synchronized (this) {
            if (gathering.requests.size() == MAX_SIZE) {
                gathering = new Batch();
            }
            batch = gathering;
            place = batch.requests.size();
            batch.requests.add(request);
        }
        if (place == 0) {
            send(batch);
        }
        try {
            return batch.answers.join().get(place);
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    private void send(Batch batch) {
        boolean hasTurn = awaitTurn();
        synchronized (this) {
            if (gathering == batch) {
                gathering = new Batch();
            }
        }
        try {
            batch.answers.complete(command.apply(batch.requests));
        } catch (Throwable failure) {
            batch.answers.completeExceptionally(failure);
        } finally {
            if (hasTurn) {
                turn.release();
            }
        }
    }

    private boolean awaitTurn() {
        try {
            return turn.tryAcquire(MAX_WAIT_FOR_PREVIOUS_BATCH.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
