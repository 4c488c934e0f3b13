package dev.tasklane.auth.credential;

import static dev.tasklane.common.error.ErrorCode.RATE_LIMITED;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.TestClock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class HashingLineTest {
    private final TestClock clock = new TestClock();
    private final HashingLine line = new HashingLine(clock);

    @AfterEach
    void stop() {
        line.stop();
    }

    @Test
    void workThatGetsItsTurnInTimeIsDone() throws Throwable {
        assertThat(afterWaiting(Duration.ofSeconds(3), () -> "hash")).isEqualTo("hash");
    }

    @Test
    void workWhoseCallIsAboutToEndIsRefusedAndNotDone() {
        AtomicBoolean isDone = new AtomicBoolean();

        assertRefused(RATE_LIMITED, () -> afterWaiting(Duration.ofSeconds(7), () -> isDone.getAndSet(true)));

        assertThat(isDone).isFalse();
    }

    /** Keeps every thread busy while the work joins the line and that much time passes. */
    private <T> T afterWaiting(Duration time, Supplier<T> work) throws Throwable {
        Semaphore busy = new Semaphore(0);
        CompletableFuture<String> timeHasPassed = new CompletableFuture<>();
        for (int i = 0; i < HashingLine.threadCount(); i++) {
            new Thread(() -> line.inTurn(() -> {
                        busy.release();
                        return timeHasPassed.join();
                    }))
                    .start();
        }
        busy.acquire(HashingLine.threadCount());

        FutureTask<T> outcome = new FutureTask<>(() -> line.inTurn(work));
        Thread caller = new Thread(outcome);
        caller.start();
        while (caller.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        clock.advance(time);
        timeHasPassed.complete("");
        try {
            return outcome.get();
        } catch (ExecutionException failed) {
            throw failed.getCause();
        }
    }
}
