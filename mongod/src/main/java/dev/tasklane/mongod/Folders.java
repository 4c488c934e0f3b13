package dev.tasklane.mongod;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The cache folder, and what {@link Files} lacks. */
public final class Folders {
    private Folders() {}

    static Path cache() {
        return Path.of(
                Machine.setting("XDG_CACHE_HOME").orElseGet(() -> System.getProperty("user.home") + "/.cache"),
                "tasklane");
    }

    public static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
