package dev.tasklane.gateway.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.tasklane.gateway.Settings;
import dev.tasklane.gateway.access.Authenticator;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.List;

/** Begins an {@link Exchange} for a route. */
@Singleton
public class Exchanges {
    /** Our routes come after the guards and before everything that Quarkus adds, SmallRye's own endpoint included. */
    public static final int ROUTE_ORDER = -500;

    static final int GUARD_ORDER = ROUTE_ORDER - 1;

    private final UnsentAnswers unsentAnswers = new UnsentAnswers();
    private final Authenticator authenticator;
    private final ClientAddresses addresses;
    private final boolean https;
    private final int port;
    private final ObjectWriter writer;

    Exchanges(Authenticator authenticator, Settings settings, ObjectMapper mapper) {
        this.writer = mapper.writer();
        this.authenticator = authenticator;
        this.addresses = new ClientAddresses(settings.trustedProxies().orElse(List.of()));
        this.https = settings.isHttps();
        this.port = settings.url().getPort() != -1 ? settings.url().getPort() : https ? 443 : 80;
    }

    public Exchange begin(RoutingContext http) {
        return new Exchange(
                http, authenticator, addresses, new Cookies(http, https, port), new AnswerSize(writer), unsentAnswers);
    }
}
