package dev.tasklane.tasks.store;

import dev.tasklane.common.error.ErrorCode;
import io.grpc.Context;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A page with long texts can take tens of megabytes, here and in the gateway, so only a few are under way at a time. One
 * organization gets no more than half of the turns.
 */
@Singleton
public class LongReads {
    private static final int FOR_ONE_ORGANIZATION = 4;
    private static final long HEAP_FOR_A_TURN = 48 << 20;
    private static final int LARGE_BYTES = 1 << 20;
    private static final int LARGE_AT_ONCE = 2;
    private static final Duration MAX_WAIT_FOR_TURN = Duration.ofSeconds(5);

    private final List<Semaphore> lines = Stream.generate(() -> new Semaphore(FOR_ONE_ORGANIZATION, true))
            .limit(1_024)
            .toList();
    private final Semaphore large = new Semaphore(LARGE_AT_ONCE, true);
    private final Semaphore all;

    LongReads() {
        this((int) Math.max(2 * FOR_ONE_ORGANIZATION, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_TURN));
    }

    LongReads(int turns) {
        this.all = new Semaphore(turns, true);
    }

    /** The turn lasts until the current gRPC call has ended, since an answer that waits to be sent takes memory too. */
    public void awaitTurn(String orgId) {
        long giveUp = System.nanoTime() + MAX_WAIT_FOR_TURN.toNanos();
        hold(lines.get(Math.floorMod(orgId.hashCode(), lines.size())), giveUp);
        hold(all, giveUp);
    }

    /** Until a message is whole, the gateway holds network buffers of up to four times its size. */
    public void awaitTurnToSend(long bytes) {
        if (bytes > LARGE_BYTES) {
            hold(large, System.nanoTime() + MAX_WAIT_FOR_TURN.toNanos());
        }
    }

    private static void hold(Semaphore turns, long giveUp) {
        try {
            if (!turns.tryAcquire(giveUp - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                throw ErrorCode.UNAVAILABLE.error();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ErrorCode.UNAVAILABLE.error();
        }
        Context.current().addListener(ended -> turns.release(), Runnable::run);
    }
}
