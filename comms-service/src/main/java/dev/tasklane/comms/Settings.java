package dev.tasklane.comms;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.vertx.ext.mail.mailencoder.EmailAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The settings of comms-service. */
@ConfigMapping(prefix = "tasklane")
public interface Settings {
    /** Where links lead. */
    URI url();

    @WithDefault("Tasklane <tasklane@localhost>")
    String mailFrom();

    Optional<String> smtpUrl();

    /** A PEM file of the authorities that the mail server's certificate may come from, in place of the public ones. */
    Optional<Path> smtpCaFile();

    /** Where mail goes when there is no mail server. */
    @WithDefault("mail")
    Path mailDir();

    /** Names and CIDR ranges of the receivers that may be called although their address is private. */
    Optional<List<String>> outboundAllow();

    default String senderDomain() {
        String sender = new EmailAddress(mailFrom()).getEmail();
        return sender.substring(sender.lastIndexOf('@') + 1);
    }
}
