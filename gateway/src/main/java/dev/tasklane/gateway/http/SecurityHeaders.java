package dev.tasklane.gateway.http;

import dev.tasklane.gateway.Settings;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Tells browsers, with every answer, how little the app needs to be allowed. */
@Singleton
class SecurityHeaders {
    /** Styles may be inline because the dialog library locks scrolling with a style element; scripts may not. */
    private static final String CONTENT_SECURITY_POLICY = String.join(
            "; ",
            "default-src 'self'",
            "script-src 'self'",
            "style-src 'self' 'unsafe-inline'",
            "img-src 'self' data:",
            "object-src 'none'",
            "base-uri 'none'",
            "form-action 'self'",
            "frame-ancestors 'none'");

    private final MultiMap headers = HttpHeaders.headers();

    SecurityHeaders(Settings settings) {
        add("Content-Security-Policy", CONTENT_SECURITY_POLICY);
        // Links from mail hold tokens.
        add("Referrer-Policy", "no-referrer");
        add("X-Content-Type-Options", "nosniff");
        add("X-Frame-Options", "DENY");
        add("Cross-Origin-Opener-Policy", "same-origin");
        add("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        if (settings.isHttps()) {
            add("Strict-Transport-Security", "max-age=31536000");
        }
    }

    void register(@Observes Router router) {
        router.route().order(Exchanges.GUARD_ORDER - 1).handler(http -> {
            http.response().headers().addAll(headers);
            http.next();
        });
    }

    private void add(String name, String value) {
        headers.add(HttpHeaders.createOptimized(name), HttpHeaders.createOptimized(value));
    }
}
