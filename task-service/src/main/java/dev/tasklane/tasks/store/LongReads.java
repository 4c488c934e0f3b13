package dev.tasklane.tasks.store;

import dev.tasklane.common.error.ErrorCode;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A page with long texts can take tens of megabytes to read, so an organization reads only a few at a time. */
@Singleton
public class LongReads {
    private static final int AT_ONCE = 4;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final List<Semaphore> lines =
            Stream.generate(() -> new Semaphore(AT_ONCE, true)).limit(1_024).toList();

    public <T> T inTurn(String orgId, Supplier<T> read) {
        Semaphore line = lines.get(Math.floorMod(orgId.hashCode(), lines.size()));
        try {
            if (!line.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                throw ErrorCode.UNAVAILABLE.error();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ErrorCode.UNAVAILABLE.error();
        }
        try {
            return read.get();
        } finally {
            line.release();
        }
    }
}
