package dev.tasklane.gateway.http;

import dev.tasklane.proto.ProviderStep;
import dev.tasklane.proto.SessionTokens;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Optional;

/**
 * The cookies. No script can read one that holds a secret, and another site can make a browser send only those for the
 * identity provider.
 *
 * <p>A browser does not keep cookies apart by port, so two installations on one host would overwrite each other's. Each
 * is therefore set twice: under its plain name, which programs rely on, and under a name with this installation's port.
 */
public final class Cookies {
    private static final String REFRESH = "refreshToken";
    private static final String DEVICE = "deviceToken";
    private static final String UNFINISHED_LOGOUT = "unfinishedLogout";
    private static final String PROVIDER_VISIT = "providerVisit";
    private static final String PROVIDER_SIGN_IN = "tasklane.providerSignIn";
    private static final Duration SESSION_LIFETIME = Duration.ofDays(7);

    private final RoutingContext http;
    private final boolean secure;
    private final int port;

    Cookies(RoutingContext http, boolean secure, int port) {
        this.http = http;
        this.secure = secure;
        this.port = port;
    }

    public Optional<String> refreshToken() {
        return readEither(REFRESH);
    }

    Optional<String> deviceToken() {
        return readEither(DEVICE);
    }

    /** What ends the session of a logout that failed. */
    public Optional<String> unfinishedLogout() {
        return read(withPort(UNFINISHED_LOGOUT));
    }

    public void keep(SessionTokens tokens) {
        writeBoth(REFRESH, tokens.getRefreshToken(), SESSION_LIFETIME);
        if (tokens.hasDeviceToken()) {
            writeBoth(DEVICE, tokens.getDeviceToken(), Duration.ofDays(365));
        }
    }

    /** What tells the browser that left for the identity provider from any other that is sent to the callback. */
    public Optional<String> browserSecret() {
        return read(withPort(PROVIDER_VISIT));
    }

    public void keep(ProviderStep step) {
        if (step.hasBrowserSecret()) {
            // Lax, since it is the provider's site that sends the browser back.
            write(withPort(PROVIDER_VISIT), step.getBrowserSecret(), Duration.ofHours(1), CookieSameSite.LAX);
        }
        if (step.hasTokens()) {
            keep(step.getTokens());
            // Shows the app that the session is new. Its address says so too, but anyone can type that.
            add(Cookie.cookie(PROVIDER_SIGN_IN, "yes").setSameSite(CookieSameSite.LAX), Duration.ofMinutes(5));
        }
    }

    public void forgetSession() {
        writeBoth(REFRESH, "", Duration.ZERO);
    }

    /** Keeps only the part of the token that can end its session, and cannot sign anyone in. */
    public void keepForLogout(String refreshToken) {
        write(withPort(UNFINISHED_LOGOUT), sessionPartOf(refreshToken), SESSION_LIFETIME);
    }

    public void forgetUnfinishedLogout() {
        unfinishedLogout().ifPresent(kept -> write(withPort(UNFINISHED_LOGOUT), "", Duration.ZERO));
    }

    /** If both are of one session, the plain one is the newer: during an upgrade, an older gateway sets only that. */
    private Optional<String> readEither(String name) {
        Optional<String> own = read(withPort(name));
        return read(name)
                .filter(plain -> own.isEmpty() || sessionPartOf(plain).equals(sessionPartOf(own.get())))
                .or(() -> own);
    }

    private static String sessionPartOf(String token) {
        return token.substring(0, token.indexOf('.') + 1);
    }

    private String withPort(String name) {
        return "tasklane." + port + "." + name;
    }

    private Optional<String> read(String name) {
        return Optional.ofNullable(http.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    private void writeBoth(String name, String value, Duration lifetime) {
        write(name, value, lifetime);
        write(withPort(name), value, lifetime);
    }

    private void write(String name, String value, Duration lifetime) {
        write(name, value, lifetime, CookieSameSite.STRICT);
    }

    private void write(String name, String value, Duration lifetime, CookieSameSite sameSite) {
        add(Cookie.cookie(name, value).setHttpOnly(true).setSameSite(sameSite), lifetime);
    }

    private void add(Cookie cookie, Duration lifetime) {
        // On a socket the headers went out with the handshake.
        if (!http.response().headWritten()) {
            http.response().addCookie(cookie.setPath("/").setSecure(secure).setMaxAge(lifetime.toSeconds()));
        }
    }
}
