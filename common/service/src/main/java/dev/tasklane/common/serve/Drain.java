package dev.tasklane.common.serve;

import dev.tasklane.common.error.ErrorCode;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Lets the calls in flight finish when the service shuts down, and sends new ones to another replica. */
@Singleton
class Drain {
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final AtomicInteger inFlight = new AtomicInteger();
    private final Set<Downstream<?>> streams = ConcurrentHashMap.newKeySet();
    private volatile boolean open;

    /** The gRPC server listens before the database is migrated and indexed, which must come first. */
    void open(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event) {
        open = true;
    }

    /** False while the service is starting or shutting down. Otherwise {@link #leave} must follow. */
    boolean enter() {
        inFlight.incrementAndGet();
        if (!open) {
            leave();
            return false;
        }
        return true;
    }

    void leave() {
        inFlight.decrementAndGet();
    }

    void endOnShutdown(Downstream<?> stream) {
        streams.add(stream);
        stream.onClose(() -> streams.remove(stream));
    }

    void drain(@Observes @Priority(0) ShutdownEvent event) throws InterruptedException {
        open = false;
        long giveUp = System.nanoTime() + GRACE.toNanos();
        while (inFlight.get() > 0 && System.nanoTime() - giveUp < 0) {
            Thread.sleep(10);
        }
        streams.forEach(stream -> stream.fail(ErrorCode.UNAVAILABLE.error()));
    }
}
