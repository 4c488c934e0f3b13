package dev.tasklane.launcher.data;

import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder that holds everything one installation knows. Only its owner can enter what is in it. */
public final class DataFolder {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: ${DEFAULT-VALUE}).")
    private Path root = Path.of("data");

    private @Nullable FileLock lock;

    public Path root() {
        return root.toAbsolutePath().normalize();
    }

    /** Created if it is missing. */
    public Path folder(String name) {
        try {
            return Files.createDirectories(
                    root().resolve(name),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (IOException e) {
            throw new SetupException(
                    "Cannot create " + root().resolve(name) + " ("
                            + e.getClass().getSimpleName() + "). Choose another folder with --data.",
                    e);
        }
    }

    public Path log(String process) {
        return folder("logs").resolve(process + ".log");
    }

    public Path mongoUrlFile() {
        return folder("run").resolve("mongo-url");
    }

    public boolean hasAnythingIn(String name) throws IOException {
        if (!Files.exists(root().resolve(name))) {
            return false;
        }
        try (Stream<Path> entries = Files.list(root().resolve(name))) {
            return entries.findAny().isPresent();
        }
    }

    public void requireExisting() {
        if (!Files.isDirectory(root().resolve("keys"))) {
            throw new SetupException(root() + " is not a Tasklane data folder. Name one with --data.");
        }
    }

    /** Held until this process ends, however it ends. */
    public boolean tryLock() throws IOException {
        lock = FileChannel.open(folder("run").resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)
                .tryLock();
        return lock != null;
    }

    public void lock() throws IOException {
        if (!tryLock()) {
            throw new SetupException("The data folder " + root()
                    + " is in use by another Tasklane. Stop that one, or choose another folder with --data.");
        }
    }

    /** Whole or not at all, and for the owner's eyes only. */
    public static void writePrivate(Path file, String content) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".", ".draft");
        Files.writeString(draft, content, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
