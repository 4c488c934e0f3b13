package dev.tasklane.common;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns the settings for logs, traces and HTTPS into those of Quarkus. */
public class QuarkusSettings implements ConfigSourceFactory {
    /** Above the application's properties, below the environment, where an operator can still adjust each one. */
    private static final int ORDINAL = 275;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Map<String, String> quarkus = new HashMap<>();
        setting(context, "tasklane.log-format")
                .ifPresent(format -> quarkus.put("quarkus.log.console.json.enabled", Boolean.toString(isJson(format))));
        setting(context, "tasklane.otlp-url").ifPresent(collector -> {
            quarkus.put("quarkus.otel.sdk.disabled", "false");
            quarkus.put("quarkus.otel.exporter.otlp.endpoint", "${tasklane.otlp-url}");
        });
        setting(context, "tasklane.url")
                .filter(url -> url.regionMatches(true, 0, "https:", 0, 6))
                .ifPresent(url ->
                        quarkus.put("quarkus.http.header.\"Strict-Transport-Security\".value", "max-age=31536000"));
        return List.of(new PropertiesConfigSource(quarkus, "Tasklane's settings", ORDINAL));
    }

    private static boolean isJson(String format) {
        return switch (format) {
            case "json" -> true;
            case "text" -> false;
            default -> throw new IllegalArgumentException("TASKLANE_LOG_FORMAT must be text or json, not " + format);
        };
    }

    private static Optional<String> setting(ConfigSourceContext context, String name) {
        return Optional.ofNullable(context.getValue(name).getValue()).filter(value -> !value.isBlank());
    }
}
