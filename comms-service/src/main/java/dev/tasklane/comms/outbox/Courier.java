package dev.tasklane.comms.outbox;

import dev.tasklane.common.queue.HopelessJobException;
import dev.tasklane.common.queue.Job;
import dev.tasklane.comms.Settings;
import dev.tasklane.comms.letter.Letter;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.SMTPException;
import io.vertx.ext.mail.mailencoder.EmailAddress;
import io.vertx.ext.mail.mailencoder.MailEncoder;
import io.vertx.mutiny.ext.mail.MailClient;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.concurrent.CompletionException;

/** Hands a letter to the mail server or, without one, writes it to the mail folder. */
@Singleton
class Courier {
    /** Within the job's lease, so that no other replica sends the letter meanwhile. */
    private static final Duration PATIENCE = Duration.ofSeconds(25);

    private static final String NO_SUCH_MAILBOX = "5.1.1";

    private final MailClient smtp;
    private final Vertx vertx;
    private final Settings settings;
    private final String domain;

    Courier(MailClient smtp, Vertx vertx, Settings settings) {
        this.smtp = smtp;
        this.vertx = vertx;
        this.settings = settings;
        String sender = new EmailAddress(settings.mailFrom()).getEmail();
        this.domain = sender.substring(sender.lastIndexOf('@') + 1);
    }

    void deliver(Job<Letter> job) {
        Letter letter = job.payload();
        MailMessage message = new MailMessage()
                .setFrom(settings.mailFrom())
                .setTo(letter.to())
                .addHeader("Subject", HeaderText.encode(letter.subject()))
                .setText(letter.text())
                .setHtml(letter.html())
                // The same on every attempt, so that a mail program can drop a second copy.
                .addHeader("Message-ID", "<" + job.id() + "@" + domain + ">")
                .addHeader("Auto-Submitted", "auto-generated");
        if (settings.smtpUrl().isPresent()) {
            send(message);
        } else {
            write(job.id(), message);
        }
    }

    private void send(MailMessage message) {
        try {
            // Begun on the event loop, so that setting the connection up cannot race with the server's greeting.
            smtp.sendMail(message)
                    .runSubscriptionOn(start -> vertx.runOnContext(now -> start.run()))
                    .await()
                    .atMost(PATIENCE);
        } catch (CompletionException failed) {
            // Other "permanent" refusals, such as a wrong password, are usually settings that an operator will mend.
            if (failed.getCause() instanceof SMTPException refused
                    && refused.isPermanent()
                    && String.valueOf(refused.getMessage()).contains(NO_SUCH_MAILBOX)) {
                throw new HopelessJobException("The recipient's mailbox does not exist", refused);
            }
            throw failed;
        }
    }

    private void write(String id, MailMessage message) {
        try {
            // Moved into place, so that nobody reads half a mail. Only its owner can read a temporary file.
            Path draft = Files.createTempFile(Files.createDirectories(settings.mailDir()), ".", ".draft");
            Files.writeString(draft, new MailEncoder(message, domain).encode().replaceAll("\r?\n", "\r\n"));
            Files.move(draft, settings.mailDir().resolve(id + ".eml"), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
