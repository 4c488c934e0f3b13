package dev.tasklane.mongod;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** What a program printed, and whether it ended well. */
record Output(boolean succeeded, String text) {
    static Output of(String... command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Output(process.onExit().join().exitValue() == 0, text);
        } catch (IOException e) {
            return new Output(false, e.toString());
        }
    }

    String lastLine() {
        return text.strip().lines().reduce((earlier, later) -> later).orElse("no output");
    }
}
