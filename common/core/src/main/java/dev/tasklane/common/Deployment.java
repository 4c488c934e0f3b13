package dev.tasklane.common;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithConverter;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** The settings by which the four processes find and trust each other. */
@ConfigMapping(prefix = "tasklane")
public interface Deployment {
    /** Holds {@code shared/}, which every process reads, and {@code auth/}, which only auth-service may. */
    Path keysDir();

    @WithDefault("auth-service:9000")
    String authAddress();

    @WithDefault("task-service:9000")
    String tasksAddress();

    @WithDefault("comms-service:9000")
    String commsAddress();

    /** Whether gRPC is encrypted, with the certificate in {@code tls/}. */
    @WithConverter(OnOrOff.class)
    @WithDefault("off")
    boolean innerTls();

    /** The OpenTelemetry collector. Without it nothing is traced. */
    Optional<URI> otlpUrl();

    default Path sharedKeysDir() {
        return keysDir().resolve("shared");
    }
}
