package dev.tasklane.mongod;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** What this machine has free. */
public final class Machine {
    private static final Set<Integer> HANDED_OUT = ConcurrentHashMap.newKeySet();

    private Machine() {}

    public static Optional<Path> findOnPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** From below the range that outgoing connections use, so that none takes the port while its process restarts. */
    public static int freePort() {
        return ThreadLocalRandom.current()
                .ints(10_000, 20_000, 32_000)
                .filter(Machine::isFree)
                .filter(HANDED_OUT::add)
                .findFirst()
                .orElseThrow(() -> new SetupException("No port from 20000 to 31999 is free."));
    }

    public static boolean isFree(int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    /** An environment variable, unless it is blank. */
    public static Optional<String> setting(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
