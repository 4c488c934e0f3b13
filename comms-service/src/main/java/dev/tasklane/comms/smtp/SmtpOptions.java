package dev.tasklane.comms.smtp;

import dev.tasklane.common.Loopback;
import dev.tasklane.comms.Settings;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.StartTLSOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the settings into the options of the mail client. */
final class SmtpOptions {
    /** Not java.net.URI, which refuses the / and @ that SES's passwords hold, and quotes the password in its error. */
    private static final Pattern URL = Pattern.compile(
            "smtp(?<tls>s)?://(?:(?<user>[^:]+):(?<password>.*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:]+])(?::(?<port>\\d{1,5}))?/?");

    private static final Pattern DOMAIN_NAME = Pattern.compile("(?i)([a-z0-9-]{1,63}\\.){1,20}[a-z][a-z0-9-]{1,62}");
    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");

    /** All that the client knows but XOAUTH2, which it would try first although it takes no password. */
    private static final String PASSWORD_METHODS = "NTLM DIGEST-MD5 CRAM-SHA256 CRAM-SHA1 CRAM-MD5 LOGIN PLAIN";

    private SmtpOptions() {}

    static MailConfig of(String url, Settings settings) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "TASKLANE_SMTP_URL must look like smtp://host:port or smtps://user:password@host:port");
        }
        boolean tls = parts.group("tls") != null;
        String host = parts.group("host");
        MailConfig options = new MailConfig()
                .setHostname(host.replaceAll("[\\[\\]]", ""))
                .setPort(Integer.parseInt(Objects.requireNonNullElse(parts.group("port"), tls ? "465" : "587")))
                .setSsl(tls)
                .setOwnHostname(ownName(settings))
                .setAuthMethods(PASSWORD_METHODS)
                .setKeepAlive(false);
        if (parts.group("user") != null) {
            options.setUsername(decode(parts.group("user"))).setPassword(decode(parts.group("password")));
        }
        // The client checks the certificate's name only as long as no algorithm for that is set here.
        settings.smtpCaFile().ifPresent(file -> options.setTrustOptions(authoritiesIn(file)));
        if (!tls && Loopback.isNamedBy(host)) {
            // Plain text would do here, and a mail server on the same machine usually offers a self-signed certificate.
            options.setTrustAll(settings.smtpCaFile().isEmpty());
        } else if (!tls && parts.group("user") != null) {
            // A password never crosses a network in the clear.
            options.setStarttls(StartTLSOptions.REQUIRED);
        }
        return options;
    }

    /** For EHLO, where strict servers want a full domain name or an address in brackets. */
    private static String ownName(Settings settings) {
        String host = Objects.requireNonNullElse(settings.url().getHost(), "");
        return Stream.of(host, settings.senderDomain())
                .filter(DOMAIN_NAME.asMatchPredicate())
                .findFirst()
                .orElse("[" + (IPV4.matcher(host).matches() ? host : "127.0.0.1") + "]");
    }

    private static PemTrustOptions authoritiesIn(Path file) {
        try {
            byte[] pem = Files.readAllBytes(file);
            if (CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(pem))
                    .isEmpty()) {
                throw new CertificateException("The file is empty");
            }
            return new PemTrustOptions().addCertValue(Buffer.buffer(pem));
        } catch (IOException | CertificateException e) {
            throw new IllegalArgumentException(
                    "TASKLANE_SMTP_CA_FILE must name a readable PEM file of certificates", e);
        }
    }

    /** Decodes percent escapes, and leaves a plus or a lone percent sign alone. */
    private static String decode(String escaped) {
        return URLDecoder.decode(
                escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
