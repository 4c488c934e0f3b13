package dev.tasklane.gateway.account;

import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.gateway.http.JsonBodies;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;

/** {@code POST /auth/refreshTokens}, for clients that refresh outside their GraphQL pipeline. */
@Singleton
class RefreshRoute {
    private final Exchanges exchanges;
    private final JsonBodies bodies;
    private final Refresh refresh;

    RefreshRoute(Exchanges exchanges, JsonBodies bodies, Refresh refresh) {
        this.exchanges = exchanges;
        this.bodies = bodies;
        this.refresh = refresh;
    }

    void register(@Observes Router router) {
        router.post("/auth/refreshTokens").order(Exchanges.ROUTE_ORDER).handler(http -> {
            Exchange exchange = exchanges.begin(http);
            bodies.read(
                    http.request(),
                    body -> serve(exchange, body),
                    tooLarge -> exchange.reply().fail(413, tooLarge));
        });
    }

    private void serve(Exchange exchange, Buffer body) {
        Uni.createFrom()
                .item(() -> fieldsOf(body))
                .chain(fields -> refresh.run(
                        exchange, text(fields, "refreshToken"), text(fields, "attemptKey"), text(fields, "orgId")))
                .map(tokens -> tokens.getRefreshToken().isEmpty()
                        ? Map.of("accessToken", tokens.getAccessToken())
                        : Map.of("accessToken", tokens.getAccessToken(), "refreshToken", tokens.getRefreshToken()))
                .subscribe()
                .with(json -> exchange.reply().send(200, json), exchange.reply()::fail);
    }

    private Map<?, ?> fieldsOf(Buffer body) {
        return body.length() > 0 && bodies.parse("body", body) instanceof Map<?, ?> json ? json : Map.of();
    }

    private static Optional<String> text(Map<?, ?> fields, String name) {
        return Optional.ofNullable(fields.get(name)).map(Object::toString);
    }
}
