package dev.tasklane.auth.credential;

import dev.tasklane.common.error.TasklaneException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * The few threads on which passwords are hashed. A hash takes 19 MiB and a core for a while, so a flood of sign-ins
 * waits here, or is turned away, and leaves memory and the other cores to everyone else.
 */
@Singleton
class HashingLine {
    private static final int MAX_THREADS = 4;
    private static final int MAX_WAITING_PER_THREAD = 64;

    /**
     * Leaves time for the hash before a call's deadline of 8 s. A full line can take longer than that, and would then
     * work only for callers who have given up.
     */
    private static final Duration MAX_WAIT = Duration.ofSeconds(6);

    private final ExecutorService threads;
    private final Clock clock;

    HashingLine(Clock clock) {
        int count = threadCount();
        this.threads = new ThreadPoolExecutor(
                count, count, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(count * MAX_WAITING_PER_THREAD));
        this.clock = clock;
    }

    static int threadCount() {
        return Math.max(1, Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors() / 2));
    }

    @PreDestroy
    void stop() {
        threads.shutdown();
    }

    <T> T inTurn(Supplier<T> work) {
        Instant latestStart = clock.instant().plus(MAX_WAIT);
        Supplier<T> unlessTooLate = () -> {
            if (clock.instant().isAfter(latestStart)) {
                throw tooBusy();
            }
            return work.get();
        };
        try {
            return CompletableFuture.supplyAsync(unlessTooLate, threads).join();
        } catch (RejectedExecutionException full) {
            throw tooBusy();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    private static TasklaneException tooBusy() {
        return TasklaneException.rateLimited(
                "Too many people are signing in right now. Try again in a moment.", Duration.ofSeconds(2));
    }
}
