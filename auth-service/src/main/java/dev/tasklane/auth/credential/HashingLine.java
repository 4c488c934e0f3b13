package dev.tasklane.auth.credential;

import static com.google.common.util.concurrent.Uninterruptibles.getUninterruptibly;

import dev.tasklane.common.error.TasklaneException;
import io.grpc.Context;
import io.grpc.Deadline;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The few threads on which passwords are hashed. A hash takes 19 MiB and a core for a while, so a flood of sign-ins
 * waits here, or is turned away, and leaves memory and the other cores to everyone else.
 */
@Singleton
class HashingLine {
    private static final int MAX_THREADS = 4;
    private static final int MAX_WAITING_PER_THREAD = 64;

    private final ThreadPoolExecutor threads;

    HashingLine() {
        int count = threadCount();
        this.threads = new ThreadPoolExecutor(
                count, count, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(count * MAX_WAITING_PER_THREAD));
    }

    static int threadCount() {
        return Math.max(1, Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors() / 2));
    }

    @PreDestroy
    void stop() {
        threads.shutdown();
    }

    <T> T inTurn(Supplier<T> work) {
        FutureTask<T> turn = new FutureTask<>(work::get);
        try {
            threads.execute(turn);
            return Objects.requireNonNull(await(turn));
        } catch (RejectedExecutionException full) {
            throw tooBusy();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    private <T> @Nullable T await(FutureTask<T> turn) throws ExecutionException {
        try {
            return getUninterruptibly(turn, maxWaitMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException late) {
            boolean wasStillWaiting = threads.remove(turn);
            if (wasStillWaiting) {
                throw tooBusy();
            }
            return getUninterruptibly(turn);
        }
    }

    /**
     * A quarter of the time that the call has left is kept for the hash. A full line can take longer than a call may,
     * and would otherwise work only for callers who have given up.
     */
    private static long maxWaitMillis() {
        Deadline deadline = Context.current().getDeadline();
        return deadline == null ? Long.MAX_VALUE : deadline.timeRemaining(TimeUnit.MILLISECONDS) * 3 / 4;
    }

    private static TasklaneException tooBusy() {
        return TasklaneException.rateLimited(
                "Too many people are signing in right now. Try again in a moment.", Duration.ofSeconds(2));
    }
}
