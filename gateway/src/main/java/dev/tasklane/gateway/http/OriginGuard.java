package dev.tasklane.gateway.http;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.gateway.Settings;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses requests and sockets that a page of an unlisted origin starts, and answers CORS for the listed ones. */
@Singleton
class OriginGuard {
    private final Set<String> allowed;
    private final Exchanges exchanges;

    OriginGuard(Settings settings, Exchanges exchanges) {
        this.allowed = Stream.concat(Stream.of(settings.url()), settings.corsOrigins().orElse(List.of()).stream())
                .map(OriginGuard::origin)
                .collect(Collectors.toUnmodifiableSet());
        this.exchanges = exchanges;
    }

    void register(@Observes Router router) {
        router.route().order(Exchanges.GUARD_ORDER).handler(this::guard);
    }

    private void guard(RoutingContext http) {
        HttpServerRequest request = http.request();
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (origin == null || isOwn(origin, request)) {
            http.next();
            return;
        }
        if (!allowed.contains(origin)) {
            request.resume();
            exchanges
                    .begin(http)
                    .reply()
                    .fail(ErrorCode.FORBIDDEN.error(
                            "This origin may not call Tasklane. Name it in TASKLANE_URL or TASKLANE_CORS_ORIGINS."));
            return;
        }
        http.response()
                .headers()
                .set(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin)
                .set(HttpHeaders.ACCESS_CONTROL_ALLOW_CREDENTIALS, "true")
                .set(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "Content-Disposition, Retry-After, X-Request-Id")
                .add(HttpHeaders.VARY, "Origin");
        if (request.method().equals(HttpMethod.OPTIONS)) {
            http.response()
                    .putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST")
                    .putHeader(
                            HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS,
                            Objects.requireNonNullElse(
                                    request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_HEADERS),
                                    "authorization, content-type"))
                    .putHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "7200")
                    .setStatusCode(204)
                    .end();
        } else {
            http.next();
        }
    }

    /** The app itself, opened directly under another name of this server, such as 127.0.0.1 for localhost. */
    private static boolean isOwn(String origin, HttpServerRequest request) {
        return origin.equalsIgnoreCase(request.scheme() + "://" + request.getHeader(HttpHeaders.HOST));
    }

    /** As a browser writes it: lower case, and without a path or a default port. */
    private static String origin(URI url) {
        if (url.getScheme() == null || url.getRawAuthority() == null) {
            throw new IllegalArgumentException(url + " is not an address such as https://tasks.example.com");
        }
        String origin = (url.getScheme() + "://" + url.getRawAuthority()).toLowerCase(Locale.ROOT);
        return origin.replaceFirst(origin.startsWith("https:") ? ":443$" : ":80$", "");
    }
}
