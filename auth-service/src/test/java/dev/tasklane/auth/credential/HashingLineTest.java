package dev.tasklane.auth.credential;

import static dev.tasklane.common.error.ErrorCode.RATE_LIMITED;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Context;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HashingLineTest {
    private final HashingLine line = new HashingLine();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final CompletableFuture<String> othersAreDone = new CompletableFuture<>();

    @AfterEach
    void stop() {
        othersAreDone.complete("");
        line.stop();
        timer.shutdownNow();
    }

    @Test
    void workThatGetsItsTurnInTimeIsDone() throws Exception {
        occupyEveryThread();
        var unused = othersAreDone.completeOnTimeout("", 100, TimeUnit.MILLISECONDS);

        assertThat(inCallOfMillis(20_000, () -> "hash")).isEqualTo("hash");
    }

    @Test
    void workWhoseCallIsAboutToEndIsRefusedAtOnceAndNeverDone() throws Exception {
        occupyEveryThread();
        AtomicBoolean isDone = new AtomicBoolean();

        assertRefused(RATE_LIMITED, () -> inCallOfMillis(100, () -> isDone.getAndSet(true)));

        othersAreDone.complete("");
        assertThat(line.inTurn(isDone::get)).isFalse();
    }

    @Test
    void workThatHasBegunIsAwaitedHoweverLongItTakes() throws Exception {
        var unused = othersAreDone.completeOnTimeout("hash", 200, TimeUnit.MILLISECONDS);

        assertThat(inCallOfMillis(100, othersAreDone::join)).isEqualTo("hash");
    }

    private <T> T inCallOfMillis(long millis, Supplier<T> work) throws Exception {
        try (var call = Context.current().withDeadlineAfter(millis, TimeUnit.MILLISECONDS, timer)) {
            return call.call(() -> line.inTurn(work));
        }
    }

    private void occupyEveryThread() throws InterruptedException {
        Semaphore busy = new Semaphore(0);
        for (int i = 0; i < HashingLine.threadCount(); i++) {
            new Thread(() -> line.inTurn(() -> {
                        busy.release();
                        return othersAreDone.join();
                    }))
                    .start();
        }
        busy.acquire(HashingLine.threadCount());
    }
}
