package dev.tasklane.auth;

import dev.tasklane.common.OnOrOff;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings of auth-service. */
@ConfigMapping(prefix = "tasklane")
public interface Settings {
    enum SignUp {
        OPEN,
        INVITE
    }

    @WithDefault("open")
    SignUp signup();

    @WithDefault("15m")
    Duration accessTokenTtl();

    @WithDefault("30s")
    Duration refreshGrace();

    @WithConverter(OnOrOff.class)
    @WithDefault("on")
    boolean rateLimits();
}
