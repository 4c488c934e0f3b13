package dev.tasklane.launcher.up;

import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.launcher.process.Supervisor;
import dev.tasklane.mongod.Machine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The four services, and how each is run. */
enum Service {
    GATEWAY("gateway", 0, "-Xmx256m"),
    TASKS("task-service", 1, "-Xmx384m"),
    AUTH("auth-service", 1, "-Xmx256m"),
    /** Never busy enough for the optimizing compiler to earn its memory. */
    COMMS("comms-service", 1, "-Xmx128m -XX:TieredStopAtLevel=1");

    private final String processName;
    private final int stopStage;
    private final String flags;

    Service(String processName, int stopStage, String flags) {
        this.processName = processName;
        this.stopStage = stopStage;
        this.flags = flags;
    }

    /** Notes the port of the probes and metrics in {@code run/<name>.management-port}. */
    Supervisor.Program program(Path home, DataFolder data, Map<String, String> shared, String host, int port)
            throws IOException {
        String managementPort = Integer.toString(Machine.freePort());
        DataFolder.writePrivate(data.folder("run").resolve(processName + ".management-port"), managementPort + "\n");
        Map<String, String> environment = new HashMap<>(shared);
        environment.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                host,
                "QUARKUS_HTTP_PORT",
                Integer.toString(port),
                "QUARKUS_MANAGEMENT_HOST",
                "127.0.0.1",
                "QUARKUS_MANAGEMENT_PORT",
                managementPort));
        return new Supervisor.Program(processName, stopStage, command(home), environment);
    }

    private List<String> command(Path home) {
        String executables = System.getenv().getOrDefault("TASKLANE_NATIVE_DIR", "");
        if (!executables.isBlank()) {
            return List.of(Path.of(executables, processName).toAbsolutePath().toString());
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xms32m",
                "-XX:+ExitOnOutOfMemoryError"));
        command.addAll(List.of(flags.split(" ", -1)));
        if (Runtime.version().feature() >= 25) {
            command.addAll(List.of(
                    "-XX:+UseCompactObjectHeaders",
                    "--sun-misc-unsafe-memory-access=allow",
                    "--enable-native-access=ALL-UNNAMED"));
        }
        command.addAll(List.of(
                "-jar",
                home.resolve("lib")
                        .resolve(processName)
                        .resolve("quarkus-run.jar")
                        .toString()));
        return command;
    }
}
