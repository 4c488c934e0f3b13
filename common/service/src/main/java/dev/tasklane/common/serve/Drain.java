package dev.tasklane.common.serve;

import dev.tasklane.common.error.ErrorCode;
import io.grpc.Context;
import io.grpc.InternalServer;
import io.grpc.Server;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Starts and stops the service so that no call fails for it, as long as there is another replica. */
@Singleton
class Drain {
    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final Duration HANG_UP_WITHIN = Duration.ofSeconds(2);

    /** Leaves a call the time to be repeated elsewhere, if the start takes longer. */
    private static final Duration WAIT_FOR_START = Duration.ofSeconds(3);

    private final CountDownLatch started = new CountDownLatch(1);
    private final AtomicInteger inFlight = new AtomicInteger();
    private final Set<Downstream<?>> streams = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;
    private volatile @Nullable Server server;

    /** The gRPC server listens before the database is migrated and indexed, which must come first. */
    void open(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        started.countDown();
    }

    /** False once the service is shutting down. Otherwise {@link #leave} must follow. */
    boolean enter(Context call) {
        if (server == null) {
            // Quarkus does not hand the server out, but every call knows it.
            server = InternalServer.SERVER_CONTEXT_KEY.get(call);
        }
        inFlight.incrementAndGet();
        if (stopping) {
            leave();
            return false;
        }
        return true;
    }

    /** Waits, since a busy caller that was refused at once could come to this replica on every one of its tries. */
    boolean hasStartedInTime() throws InterruptedException {
        return started.await(WAIT_FOR_START.toMillis(), TimeUnit.MILLISECONDS);
    }

    void leave() {
        inFlight.decrementAndGet();
    }

    void endOnShutdown(Downstream<?> stream) {
        streams.add(stream);
        stream.onClose(() -> streams.remove(stream));
    }

    /** Quarkus would close the connections without waiting, and so break the calls and answers that are on the wire. */
    void drain(@Observes @Priority(0) ShutdownEvent event) throws InterruptedException {
        stopping = true;
        Server serving = server;
        if (serving == null) {
            return;
        }
        serving.shutdown();
        long giveUp = System.nanoTime() + GRACE.toNanos();
        while (inFlight.get() > 0 && System.nanoTime() - giveUp < 0) {
            Thread.sleep(10);
        }
        streams.forEach(stream -> stream.fail(ErrorCode.UNAVAILABLE.error()));
        serving.awaitTermination(HANG_UP_WITHIN.toMillis(), TimeUnit.MILLISECONDS);
    }
}
