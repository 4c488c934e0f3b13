package dev.tasklane.gateway.http;

import dev.tasklane.proto.SessionTokens;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;

/** The two cookies, which no script can read and no other site can make a browser send. */
public final class Cookies {
    private static final String REFRESH = "refreshToken";
    private static final String DEVICE = "deviceToken";

    private final RoutingContext http;
    private final boolean secure;

    Cookies(RoutingContext http, boolean secure) {
        this.http = http;
        this.secure = secure;
    }

    public Optional<String> refreshToken() {
        return read(REFRESH);
    }

    Optional<String> deviceToken() {
        return read(DEVICE);
    }

    public void keep(SessionTokens tokens) {
        write(REFRESH, tokens.getRefreshToken(), Duration.ofDays(7));
        if (tokens.hasDeviceToken()) {
            write(DEVICE, tokens.getDeviceToken(), Duration.ofDays(365));
        }
    }

    public void forgetSession() {
        write(REFRESH, "", Duration.ZERO);
    }

    private Optional<String> read(String name) {
        return Optional.ofNullable(http.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    private void write(String name, String value, Duration lifetime) {
        // On a socket the headers went out with the handshake.
        if (!http.response().headWritten()) {
            http.response()
                    .addCookie(Cookie.cookie(name, value)
                            .setPath("/")
                            .setHttpOnly(true)
                            .setSameSite(CookieSameSite.STRICT)
                            .setSecure(secure)
                            .setMaxAge(lifetime.toSeconds()));
        }
    }
}
