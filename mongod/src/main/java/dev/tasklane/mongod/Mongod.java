package dev.tasklane.mongod;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A mongod for one run of tests, with fail points on. It is gone, with its data, when closed or when the JVM exits. */
public final class Mongod implements AutoCloseable {
    private final ReplicaSet replicaSet = new ReplicaSet(Machine.freePort(), null);
    private final Path folder;
    private final Process process;

    private Mongod() throws IOException {
        folder = Files.createTempDirectory("tasklane-mongod");
        process = new ProcessBuilder(
                        replicaSet.command(MongodBinary.find(), folder, "--setParameter", "enableTestCommands=1"))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("mongod.log").toFile())
                .start();
    }

    public static Mongod startTemporary() {
        try {
            Mongod mongod = new Mongod();
            Runtime.getRuntime().addShutdownHook(new Thread(mongod::close));
            mongod.replicaSet.awaitReady(mongod.process::isAlive);
            return mongod;
        } catch (IOException | InterruptedException e) {
            throw new SetupException("Cannot start a mongod for the tests", e);
        }
    }

    public String url() {
        return replicaSet.url();
    }

    @Override
    public synchronized void close() {
        process.destroyForcibly().onExit().join();
        try {
            Folders.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
