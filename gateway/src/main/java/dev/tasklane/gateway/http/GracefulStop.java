package dev.tasklane.gateway.http;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Lets requests finish when the gateway is told to stop, and asks clients to take their next one elsewhere. Quarkus' own
 * wait counts every WebSocket there has ever been as an unfinished request, and so always runs to its time limit.
 */
@Singleton
class GracefulStop {
    private static final Duration GRACE = Duration.ofSeconds(10);
    /** A client that is busy on a kept-alive connection sends again within this, and then learns to leave. */
    private static final Duration QUIET = Duration.ofMillis(200);

    private final AtomicInteger inFlight = new AtomicInteger();
    private volatile boolean stopping;

    void register(@Observes Router router) {
        router.route().order(Exchanges.GUARD_ORDER - 2).handler(http -> {
            if (!http.request().headers().contains(HttpHeaders.UPGRADE, HttpHeaders.WEBSOCKET, true)) {
                inFlight.incrementAndGet();
                http.addEndHandler(ended -> inFlight.decrementAndGet());
            }
            if (stopping) {
                http.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
            }
            http.next();
        });
    }

    void awaitRequests(@Observes ShutdownDelayInitiatedEvent event) throws InterruptedException {
        stopping = true;
        long giveUp = System.nanoTime() + GRACE.toNanos();
        do {
            Thread.sleep(QUIET.toMillis());
        } while (inFlight.get() > 0 && System.nanoTime() - giveUp < 0);
    }
}
