package dev.tasklane.mongod;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Stream;

/** conda-forge's build of MongoDB, in the user's cache. */
final class CondaMongod {
    private CondaMongod() {}

    /** Empty if it is not in the cache yet, and this machine has no program that can fetch it. */
    static synchronized Optional<Path> install(String series) {
        // An environment knows its own path, so it is made in place, and marked once it is whole.
        Path environment = Folders.cache().resolve("mongodb-" + series);
        Path mark = environment.resolve("complete");
        if (!Files.exists(mark)) {
            Stream.of("micromamba", "mamba", "conda")
                    .flatMap(name -> Machine.findOnPath(name).stream())
                    .findFirst()
                    .ifPresent(installer -> create(installer, series, environment, mark));
        }
        return Files.exists(mark) ? Optional.of(environment.resolve("bin/mongod")) : Optional.empty();
    }

    private static void create(Path installer, String series, Path environment, Path mark) {
        try (FileChannel lockFile = FileChannel.open(
                        Files.createDirectories(Folders.cache()).resolve("mongodb.lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                FileLock lock = lockFile.lock()) {
            if (!lock.isValid() || Files.exists(mark)) {
                return;
            }
            System.err.println("Fetching MongoDB " + series + " into " + environment + " (only this once)");
            Folders.delete(environment);
            Output output = Output.of(
                    installer.toString(),
                    "create",
                    "--yes",
                    "--quiet",
                    "--override-channels",
                    "--channel=conda-forge",
                    "--prefix=" + environment,
                    "mongodb=" + series);
            if (output.succeeded()) {
                Files.createFile(mark);
            } else {
                System.err.println(installer + " could not fetch it (" + output.lastLine() + "). Trying pip.");
            }
        } catch (IOException e) {
            throw new SetupException(
                    "Cannot install MongoDB into " + environment + " (" + e + "). " + MongodBinary.ALTERNATIVES, e);
        }
    }
}
