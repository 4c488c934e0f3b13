package dev.tasklane.launcher.process;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A shell that waits for the launcher's end of a pipe to close, and then stops what a {@code kill -9} left behind. */
final class Reaper {
    private static final String SCRIPT =
            "trap '' INT TERM HUP; while read -r line; do pids=$line; done; [ -z \"$pids\" ] || kill $pids";

    private final PrintStream pipe;

    Reaper() throws IOException {
        Process shell = new ProcessBuilder("/bin/sh", "-c", SCRIPT)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        pipe = new PrintStream(shell.getOutputStream(), true, StandardCharsets.UTF_8);
    }

    void watch(Stream<Process> running) {
        pipe.println(running.map(process -> Long.toString(process.pid())).collect(Collectors.joining(" ")));
    }
}
