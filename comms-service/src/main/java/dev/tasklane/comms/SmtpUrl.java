package dev.tasklane.comms;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.PropertiesConfigSource;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns {@code TASKLANE_SMTP_URL} into the settings of Quarkus' mailer. */
public class SmtpUrl implements ConfigSourceFactory {
    /** Above the application's properties, below the environment, where an operator can still adjust the mailer. */
    private static final int ORDINAL = 275;

    private static final Pattern SHAPE = Pattern.compile(
            "smtp(?<tls>s)?://(?:(?<user>[^:]+):(?<password>.*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:]+])(?::(?<port>\\d{1,5}))?/?");

    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d+){3}|\\[::1]");

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        String url = context.getValue("tasklane.smtp-url").getValue();
        return url == null || url.isBlank()
                ? List.of()
                : List.of(new PropertiesConfigSource(toMailerSettings(url), "TASKLANE_SMTP_URL", ORDINAL));
    }

    static Map<String, String> toMailerSettings(String url) {
        // Not java.net.URI, which refuses the / and @ that SES passwords and user names hold, and quotes them as it
        // does.
        Matcher parts = SHAPE.matcher(url.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "TASKLANE_SMTP_URL must look like smtp://host:port or smtps://user:password@host:port");
        }
        boolean tls = parts.group("tls") != null;
        String host = parts.group("host");
        Map<String, String> settings = new HashMap<>();
        settings.put("quarkus.mailer.host", host.replaceAll("[\\[\\]]", ""));
        settings.put("quarkus.mailer.port", Objects.requireNonNullElse(parts.group("port"), tls ? "465" : "587"));
        settings.put("quarkus.mailer.tls", Boolean.toString(tls));
        if (parts.group("user") != null) {
            settings.put("quarkus.mailer.username", literal(parts.group("user")));
            settings.put("quarkus.mailer.password", literal(parts.group("password")));
        }
        if (!tls && LOOPBACK.matcher(host).matches()) {
            // Plain text would do here, and a mail server on the same machine usually offers a self-signed certificate.
            settings.put("quarkus.mailer.tls-configuration-name", "loopback");
            settings.put("quarkus.tls.loopback.trust-all", "true");
        } else if (!tls && parts.group("user") != null) {
            // A password never crosses a network in the clear.
            settings.put("quarkus.mailer.start-tls", "REQUIRED");
        }
        return settings;
    }

    /** Decodes percent escapes, leaves a plus alone, and keeps a dollar from starting a config expression. */
    private static String literal(String escaped) {
        return URLDecoder.decode(
                        escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8)
                .replace("$", "$$");
    }
}
