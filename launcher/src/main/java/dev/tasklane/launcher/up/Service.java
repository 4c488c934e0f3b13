package dev.tasklane.launcher.up;

import dev.tasklane.launcher.process.Supervisor;
import dev.tasklane.mongod.Machine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The four services, and how the JVM of each is run. */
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

    Supervisor.Program program(Path home, Map<String, String> shared, String host, int port) {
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

        Map<String, String> environment = new HashMap<>(shared);
        environment.putAll(Map.of(
                "QUARKUS_HTTP_HOST",
                host,
                "QUARKUS_HTTP_PORT",
                Integer.toString(port),
                "QUARKUS_MANAGEMENT_HOST",
                "127.0.0.1",
                "QUARKUS_MANAGEMENT_PORT",
                Integer.toString(Machine.freePort())));
        return new Supervisor.Program(processName, stopStage, command, environment);
    }
}
