package dev.tasklane.launcher.process;

import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.launcher.data.Keys;
import dev.tasklane.mongod.Machine;
import dev.tasklane.mongod.MongodBinary;
import dev.tasklane.mongod.ReplicaSet;
import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** The MongoDB of an installation: the one that {@code TASKLANE_MONGO_URL} names, or a mongod of its own. */
public final class Database {
    public static final List<String> NAMES = List.of("tasklane_auth", "tasklane_tasks", "tasklane_comms");

    private Database() {}

    /** Answers with its connection string, once it is ready. */
    public static String open(DataFolder data, Supervisor supervisor) throws IOException, InterruptedException {
        Optional<String> external = Machine.setting("TASKLANE_MONGO_URL");
        String url = external.isPresent() ? external.get() : start(data, supervisor);
        DataFolder.writePrivate(data.mongoUrlFile(), url);
        return url;
    }

    private static String start(DataFolder data, Supervisor supervisor) throws IOException, InterruptedException {
        Path folder = data.folder("mongo");
        MongodBinary binary = binaryOfSeries(folder.resolve("tasklane-series"));
        awaitPreviousMongod(data);

        // A replica set remembers its port, and takes longer to start on another.
        Path portFile = folder.resolve("tasklane-port");
        int lastPort = Files.exists(portFile) ? Integer.parseInt(Files.readString(portFile)) : 0;
        Keys keys = new Keys(data);
        ReplicaSet replicaSet = new ReplicaSet(
                lastPort != 0 && Machine.isFree(lastPort) ? lastPort : Machine.freePort(),
                keys.local("mongo-password"));
        DataFolder.writePrivate(portFile, Integer.toString(replicaSet.port()));

        keys.local("mongo-keyfile");
        supervisor.start(new Supervisor.Program(
                "mongod",
                Integer.MAX_VALUE,
                replicaSet.command(
                        binary,
                        folder,
                        "--keyFile",
                        data.folder("keys").resolve("mongo-keyfile").toString()),
                Map.of()));
        try {
            replicaSet.awaitReady(supervisor::areAllAlive);
        } finally {
            supervisor.requireAllAlive();
        }
        return replicaSet.url();
    }

    /** A data folder stays with the series that it began with, which the file records. */
    private static MongodBinary binaryOfSeries(Path record) throws IOException {
        if (!Files.exists(record)) {
            MongodBinary binary = MongodBinary.find();
            DataFolder.writePrivate(record, binary.series());
            return binary;
        }
        String written = Files.readString(record);
        MongodBinary binary = MongodBinary.find(written);
        String found = binary.series();
        if (!found.equals(written)) {
            throw new SetupException(
                    "The data was written by MongoDB %s, but %s is %s. Back up with the old one, then restore with the new."
                            .formatted(written, binary.path(), found));
        }
        return binary;
    }

    /** After a launcher was killed, its mongod needs a moment to close the files. */
    private static void awaitPreviousMongod(DataFolder data) throws IOException {
        Path pidFile = data.folder("run").resolve("mongod.pid");
        if (Files.exists(pidFile)) {
            ProcessHandle.of(Long.parseLong(Files.readString(pidFile).strip()))
                    .filter(process -> process.info()
                            .commandLine()
                            .orElse("")
                            .contains(data.folder("mongo").toString()))
                    .ifPresent(process -> process.onExit()
                            .completeOnTimeout(process, 20, TimeUnit.SECONDS)
                            .join());
        }
    }
}
