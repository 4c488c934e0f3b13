package dev.tasklane.comms.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.queue.Job;
import dev.tasklane.comms.FixedSettings;
import dev.tasklane.comms.letter.Letter;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailFolderTest {

    @Test
    void withoutAServerAMailBecomesOneFileThatAMailProgramCanOpen(@TempDir Path data) throws Exception {
        Path folder = data.resolve("mail");
        Courier courier = new Courier(
                new FixedSettings(
                        URI.create("http://localhost:8080"),
                        "Tasklane <tasklane@localhost>",
                        Optional.empty(),
                        Optional.empty(),
                        folder),
                null,
                null);
        Job<Letter> job = new Job<>("first", new Letter("ann@example.com", "Grüße", "Text", "<p>Text</p>", null, null));

        courier.deliver(job);
        courier.deliver(job);

        assertThat(folder.toFile().list()).containsExactly("first.eml");
        MimeMessage mail =
                new MimeMessage(null, new ByteArrayInputStream(Files.readAllBytes(folder.resolve("first.eml"))));
        assertThat(mail.getSubject()).isEqualTo("Grüße");
        assertThat(mail.getHeader("To")).containsExactly("ann@example.com");
    }
}
