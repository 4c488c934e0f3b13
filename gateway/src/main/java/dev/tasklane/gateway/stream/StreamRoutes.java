package dev.tasklane.gateway.stream;

import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.function.Consumer;

/** Serves routes whose bodies pass through in pieces, and are never held here. Everything runs on the request's event loop. */
@Singleton
public class StreamRoutes {
    private final Exchanges exchanges;
    private final Revocations revocations;

    StreamRoutes(Exchanges exchanges, Revocations revocations) {
        this.exchanges = exchanges;
        this.revocations = revocations;
    }

    public void serve(RoutingContext http, Consumer<Streaming> route) {
        Streaming streaming = begin(http);
        Exchange exchange = streaming.exchange();
        exchange.authenticate()
                .invoke(identity -> {
                    // Whatever began now would not hear that the client has left.
                    if (http.response().closed()) {
                        return;
                    }
                    streaming.endWith(onRevoked -> revocations.whenRevoked(identity.caller(), onRevoked));
                    route.accept(streaming);
                })
                .subscribe()
                .with(started -> {}, exchange.reply()::fail);
    }

    /** For a request that carries its proof in its address. */
    public Streaming begin(RoutingContext http) {
        HttpServerRequest request = http.request().pause();
        // A browser reads no answer until it has sent its whole body, so after a refusal the rest is read and dropped.
        http.addEndHandler(answered -> {
            if (!request.isEnded()) {
                request.handler(null).endHandler(null).resume();
            }
        });
        return new Streaming(http, exchanges.begin(http));
    }
}
