package dev.tasklane.launcher.process;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Picks from a log the one line that best says why its process ended. */
final class LogCause {
    private static final int TAIL_BYTES = 64 << 10;
    private static final Pattern TELLING = Pattern.compile("SRCFG|Exception|Error");
    private static final Pattern PREAMBLE = Pattern.compile("^.*?((\\w+\\.)+\\w+(Exception|Error): |SRCFG\\d+: )+");
    private static final ObjectMapper JSON = new ObjectMapper();

    private LogCause() {}

    static String in(Path log) throws IOException {
        try (InputStream tail = Files.newInputStream(log)) {
            tail.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            return of(new String(tail.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    static String of(String log) {
        String cause = log.lines()
                .map(String::strip)
                .flatMap(line -> (line.startsWith("{\"t\":") ? ofMongod(line) : ofJava(line)).stream())
                .reduce((outer, inner) -> inner)
                .orElse("it gave no reason");
        return cause.substring(0, Math.min(cause.length(), 300));
    }

    private static Optional<String> ofJava(String line) {
        return line.startsWith("at ") || !TELLING.matcher(line).find()
                ? Optional.empty()
                : Optional.of(PREAMBLE.matcher(line).replaceFirst(""));
    }

    private static Optional<String> ofMongod(String line) {
        try {
            JsonNode entry = JSON.readTree(line);
            JsonNode error = entry.at("/attr/error");
            String detail = error.path("errmsg").asText(error.asText());
            // The assertion that ends the process follows its cause, and says nothing of it.
            boolean isBareAssertion = entry.path("c").asText().equals("ASSERT") && detail.isEmpty();
            return entry.path("s").asText().matches("[EF]") && !isBareAssertion
                    ? Optional.of(entry.path("msg").asText() + (detail.isEmpty() ? "" : ": " + detail))
                    : Optional.empty();
        } catch (JsonProcessingException cutOff) {
            return Optional.empty();
        }
    }
}
