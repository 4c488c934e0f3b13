package dev.tasklane.gateway.graphql;

import dev.tasklane.gateway.Settings;
import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.gateway.http.JsonBodies;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Accepts WebSockets, and keeps count of each user's. */
@Singleton
class SocketTransport {
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final Exchanges exchanges;
    private final Socket.Services services;

    SocketTransport(
            Engine engine,
            Exchanges exchanges,
            JsonBodies json,
            Revocations revocations,
            Settings settings,
            MeterRegistry meters,
            Vertx vertx,
            Clock clock) {
        this.exchanges = exchanges;
        this.services =
                new Socket.Services(engine, json, revocations, new SocketQuota(settings.rateLimits()), vertx, clock);
        Gauge.builder("tasklane.sockets", open::size)
                .description("Open WebSockets")
                .register(meters);
    }

    void accept(RoutingContext http) {
        Exchange exchange = exchanges.begin(http);
        http.request().toWebSocket().onSuccess(webSocket -> {
            Socket socket = new Socket(webSocket, exchange, services);
            open.add(socket);
            socket.start(() -> open.remove(socket));
        });
    }

    /** Sends clients on to another replica. */
    void closeAll(@Observes ShutdownDelayInitiatedEvent event) {
        open.forEach(Socket::goAway);
    }
}
