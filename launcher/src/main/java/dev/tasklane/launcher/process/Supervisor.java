package dev.tasklane.launcher.process;

import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.mongod.Machine;
import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts processes, starts them again when they die, and stops them in order when the launcher ends. */
public final class Supervisor {
    private static final Duration STOP_WITHIN = Duration.ofSeconds(20);
    private static final Duration FIRST_RETRY = Duration.ofMillis(200);
    private static final Duration LAST_RETRY = Duration.ofSeconds(10);
    private static final long MAX_LOG_BYTES = 20 << 20;

    /** Processes stop by rising stage, so that each can finish its work while those it needs are still there. */
    public record Program(String name, int stopStage, List<String> command, Map<String, String> environment) {}

    private final Map<Program, Process> running = new LinkedHashMap<>();
    private final Reaper reaper = new Reaper();
    private final DataFolder data;
    private boolean restarting;
    private boolean stopping;

    public Supervisor(DataFolder data) throws IOException {
        this.data = data;
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    }

    public void start(Program program) throws IOException {
        start(program, FIRST_RETRY);
    }

    /** Until now a death meant that the installation cannot start. */
    public synchronized void restartFromNowOn() {
        restarting = true;
        Map.copyOf(running).forEach((program, process) -> watch(program, process, FIRST_RETRY));
    }

    public synchronized void requireAllAlive() throws IOException {
        for (Map.Entry<Program, Process> entry : running.entrySet()) {
            if (!entry.getValue().isAlive() && !stopping) {
                Path log = data.log(entry.getKey().name());
                throw new SetupException(
                        entry.getKey().name() + " could not start: " + LogCause.in(log) + " (see " + log + ")");
            }
        }
    }

    public synchronized boolean areAllAlive() {
        return running.values().stream().allMatch(Process::isAlive);
    }

    public void stop() {
        Map<Integer, List<Program>> stages;
        synchronized (this) {
            stopping = true;
            stages = running.keySet().stream()
                    .collect(Collectors.groupingBy(Program::stopStage, TreeMap::new, Collectors.toList()));
        }
        for (List<Program> stage : stages.values()) {
            List<Process> processes = stage.stream().map(running::get).toList();
            processes.forEach(Process::destroy);
            processes.forEach(process -> process.onExit()
                    .completeOnTimeout(process, STOP_WITHIN.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly()
                    .onExit()
                    .join());
            stage.forEach(program -> pidFile(program).toFile().delete());
        }
        reaper.watch(Stream.empty());
    }

    private synchronized void start(Program program, Duration nextRetry) throws IOException {
        if (stopping) {
            return;
        }
        Path log = data.log(program.name());
        if (Files.exists(log) && Files.size(log) > MAX_LOG_BYTES) {
            Files.move(log, Path.of(log + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        // In a session of its own it does not get the terminal's Ctrl-C, and can be stopped in its turn.
        List<String> command = Stream.concat(
                        Machine.findOnPath("setsid").map(Path::toString).stream(), program.command().stream())
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(data.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment()
                .entrySet()
                .removeIf(variable -> variable.getKey().startsWith("TASKLANE_")
                        && variable.getValue().isBlank());
        builder.environment().putAll(program.environment());
        Process process = builder.start();
        running.put(program, process);
        reaper.watch(running.values().stream().filter(Process::isAlive));
        DataFolder.writePrivate(pidFile(program), process.pid() + "\n");
        if (restarting) {
            watch(program, process, nextRetry);
        }
    }

    /** A process that keeps dying young is retried less and less often. */
    private void watch(Program program, Process process, Duration retry) {
        long startedAt = System.nanoTime();
        var unused = process.onExit().thenRun(() -> {
            Duration delay = System.nanoTime() - startedAt > LAST_RETRY.toNanos() ? FIRST_RETRY : retry;
            CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS)
                    .execute(() -> restart(program, process, delay));
        });
    }

    private synchronized void restart(Program program, Process dead, Duration waited) {
        if (stopping) {
            return;
        }
        System.err.printf(
                "%s stopped with status %d and is starting again. See %s%n",
                program.name(), dead.exitValue(), data.log(program.name()));
        Duration next = Collections.min(List.of(waited.multipliedBy(2), LAST_RETRY));
        try {
            start(program, next);
        } catch (IOException e) {
            System.err.println(e.getMessage());
            watch(program, dead, LAST_RETRY);
        }
    }

    private Path pidFile(Program program) {
        return data.folder("run").resolve(program.name() + ".pid");
    }
}
