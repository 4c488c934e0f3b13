package dev.tasklane.comms;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** The settings of comms-service. {@link SmtpUrl} reads the one for the mail server. */
@ConfigMapping(prefix = "tasklane")
public interface Settings {
    /** Where links lead. */
    URI url();

    @WithDefault("Tasklane <tasklane@localhost>")
    String mailFrom();

    Optional<String> smtpUrl();

    /** Where mail goes when there is no mail server. */
    @WithDefault("mail")
    Path mailDir();
}
