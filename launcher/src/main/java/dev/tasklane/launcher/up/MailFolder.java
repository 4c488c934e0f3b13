package dev.tasklane.launcher.up;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.james.mime4j.dom.Message;
import org.apache.james.mime4j.dom.Multipart;
import org.apache.james.mime4j.dom.TextBody;
import org.apache.james.mime4j.message.DefaultMessageBuilder;

/** The mails that comms-service writes from now on, when there is no mail server. */
final class MailFolder {
    private static final Pattern LINK = Pattern.compile("^https?://\\S+$", Pattern.MULTILINE);

    record Mail(String to, String subject, String link) {}

    private final Queue<Path> unread = new ArrayDeque<>();
    private final Path folder;
    private final WatchService watcher;

    MailFolder(Path folder) throws IOException {
        this.folder = folder;
        this.watcher = folder.getFileSystem().newWatchService();
        folder.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
    }

    Mail next() throws InterruptedException {
        return next(Duration.ofMillis(Long.MAX_VALUE)).orElseThrow();
    }

    Optional<Mail> next(Duration patience) throws InterruptedException {
        while (true) {
            while (!unread.isEmpty()) {
                Path file = unread.remove();
                try {
                    return Optional.of(read(file));
                } catch (IOException | RuntimeException e) {
                    System.err.println("Cannot read " + file + ": " + e);
                }
            }
            WatchKey key = watcher.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (key == null) {
                return Optional.empty();
            }
            key.pollEvents().stream()
                    .map(event -> String.valueOf(event.context()))
                    .filter(name -> name.endsWith(".eml"))
                    .map(folder::resolve)
                    .forEach(unread::add);
            key.reset();
        }
    }

    private static Mail read(Path file) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            Message message = new DefaultMessageBuilder().parseMessage(content);
            TextBody plain = (TextBody)
                    ((Multipart) message.getBody()).getBodyParts().get(0).getBody();
            // The last, since a task's name further up may be an address too.
            String link = LINK.matcher(new String(plain.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .group();
            return new Mail(message.getTo().flatten().get(0).getAddress(), message.getSubject(), link);
        }
    }
}
