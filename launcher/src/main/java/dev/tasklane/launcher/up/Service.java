package dev.tasklane.launcher.up;

import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.launcher.process.Supervisor;
import dev.tasklane.mongod.Machine;
import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The four services, and how each is run. */
enum Service {
    GATEWAY("gateway", 0, 256, 40),
    TASKS("task-service", 1, 384, 24),
    AUTH("auth-service", 1, 256, 8),
    COMMS("comms-service", 1, 128, 4);

    private final String processName;
    private final int stopStage;
    private final int heapMiB;

    /** Left alone, an executable fills a third of its heap with garbage, even while it idles. Much less slows it. */
    private final int nativeYoungGenerationMiB;

    Service(String processName, int stopStage, int heapMiB, int nativeYoungGenerationMiB) {
        this.processName = processName;
        this.stopStage = stopStage;
        this.heapMiB = heapMiB;
        this.nativeYoungGenerationMiB = nativeYoungGenerationMiB;
    }

    boolean isCalled(String name) {
        return processName.equals(name);
    }

    /** Notes the port of the probes and metrics in {@code run/<name>.management-port}. */
    Supervisor.Program program(Path home, DataFolder data, Map<String, String> shared, String host, int port)
            throws IOException {
        String managementPort = Integer.toString(Machine.freePort());
        DataFolder.writePrivate(data.folder("run").resolve(processName + ".management-port"), managementPort + "\n");
        Map<String, String> environment = new HashMap<>(shared);
        environment.put("QUARKUS_HTTP_HOST", host);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        environment.put("QUARKUS_MANAGEMENT_HOST", "127.0.0.1");
        environment.put("QUARKUS_MANAGEMENT_PORT", managementPort);
        return new Supervisor.Program(processName, stopStage, command(home), environment);
    }

    private List<String> command(Path home) {
        List<String> heap = List.of("-Xmx" + heapMiB + "m", "-XX:+ExitOnOutOfMemoryError");
        return Machine.setting("TASKLANE_NATIVE_DIR")
                .map(folder -> nativeCommand(Path.of(folder, processName).toAbsolutePath(), heap))
                .orElseGet(() -> jvmCommand(home, heap));
    }

    private List<String> nativeCommand(Path executable, List<String> heap) {
        if (!Files.isExecutable(executable)) {
            throw new SetupException("There is no executable " + executable + ". Check TASKLANE_NATIVE_DIR.");
        }
        return Stream.concat(Stream.of(executable.toString(), "-Xmn" + nativeYoungGenerationMiB + "m"), heap.stream())
                .toList();
    }

    private List<String> jvmCommand(Path home, List<String> heap) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC", "-Xms32m"));
        command.addAll(heap);
        command.addAll(compilerOptions());
        if (Runtime.version().feature() >= 25) {
            command.addAll(List.of(
                    "-XX:+UseCompactObjectHeaders",
                    // Gives back what the compiler has finished with.
                    "-XX:TrimNativeHeapInterval=2000",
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

    /**
     * With its usual depth of inlining, the optimizing compiler needs half as long again to get through these
     * libraries, taking the cores from requests meanwhile, and its code is no faster.
     */
    private List<String> compilerOptions() {
        return this == COMMS
                ? List.of("-XX:TieredStopAtLevel=1")
                : List.of("-XX:MaxInlineLevel=7", "-XX:FreqInlineSize=120", "-XX:InlineSmallCode=1000");
    }
}
