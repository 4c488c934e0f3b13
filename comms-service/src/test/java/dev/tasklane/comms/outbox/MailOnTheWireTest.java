package dev.tasklane.comms.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.queue.Job;
import dev.tasklane.common.testing.TestClock;
import dev.tasklane.comms.FixedSettings;
import dev.tasklane.comms.Settings;
import dev.tasklane.comms.StrictMailServer;
import dev.tasklane.comms.letter.Letter;
import io.vertx.core.Vertx;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailOnTheWireTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tasklane | Verify your address",
                "Tasks, Inc. | Bestätige deine E-Mail-Adresse für Tasklane",
                "Aufgabenverwaltung der Müller & Söhne Straßenbau GmbH in Köln, Düsseldorf und Übersee | 会议🚀会议🚀会议🚀会议🚀会议🚀"
            })
    void everyLineIsShortAsciiAndEndsInCrlf(String senderName, String subject) throws Exception {
        Vertx vertx = Vertx.vertx();
        String to = "a".repeat(64) + "@" + "b".repeat(60) + ".example.com";
        try (StrictMailServer server = new StrictMailServer()) {
            Settings settings =
                    FixedSettings.of("https://tasks.example.com", senderName + " <tasks@example.com>", server.url(""));
            String text = "Grüße\n.\n.leading dot\n" + "long ".repeat(300);

            new Courier(settings, vertx, new TestClock())
                    .deliver(new Job<>(
                            "id", new Letter(to, subject, text, "<p>" + "x".repeat(1_500) + "</p>\n", null, null)));

            assertThat(server.commands).contains("EHLO tasks.example.com");
            String wire = server.mails.get(0);
            assertThat(wire.split("\r\n", -1))
                    .allSatisfy(line -> assertThat(line).matches("[ -~\t]{0,998}"));
            MimeMessage mail =
                    new MimeMessage(null, new ByteArrayInputStream(wire.getBytes(StandardCharsets.US_ASCII)));
            assertThat(mail.getSubject()).isEqualTo(subject);
            assertThat(mail.getFrom())
                    .singleElement()
                    .extracting(from -> ((InternetAddress) from).getPersonal())
                    .isEqualTo(senderName);
        } finally {
            vertx.close();
        }
    }
}
