package dev.tasklane.gateway;

import dev.tasklane.common.OnOrOff;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The gateway's own settings. */
@ConfigMapping(prefix = "tasklane")
public interface Settings {
    /** The address that users type. */
    URI url();

    Optional<List<URI>> corsOrigins();

    /** Addresses or CIDR ranges. */
    Optional<List<String>> trustedProxies();

    /** The built web app. Without it only the API is served. */
    Optional<Path> webDir();

    @WithConverter(OnOrOff.class)
    @WithDefault("on")
    boolean rateLimits();

    default boolean isHttps() {
        return "https".equalsIgnoreCase(url().getScheme());
    }
}
