package dev.tasklane.launcher.process;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Picks from a log the one line that best says why its process ended. */
final class LogCause {
    private static final int TAIL_BYTES = 64 << 10;
    private static final Pattern TELLING = Pattern.compile("SRCFG|Exception|Error|\"s\":\"[EF]\"");
    private static final Pattern PREAMBLE = Pattern.compile("^.*?((\\w+\\.)+\\w+(Exception|Error): |SRCFG\\d+: )+");

    private LogCause() {}

    static String in(Path log) throws IOException {
        try (InputStream tail = Files.newInputStream(log)) {
            tail.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            return of(new String(tail.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    static String of(String log) {
        String line = log.lines()
                .map(String::strip)
                .filter(text -> !text.startsWith("at ") && TELLING.matcher(text).find())
                .reduce((outer, inner) -> inner)
                .orElse("it gave no reason");
        String cause = PREAMBLE.matcher(line).replaceFirst("");
        return cause.substring(0, Math.min(cause.length(), 300));
    }
}
