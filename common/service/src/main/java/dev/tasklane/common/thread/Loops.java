package dev.tasklane.common.thread;

import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/**
 * Runs the loops that work on queues and follow change streams, and reports the service as not alive while one hangs.
 * Each has a thread of its own, since on JDK 17 it would hold one of Vert.x's workers for good.
 */
@Liveness
@Default
@Singleton
public class Loops implements HealthCheck {
    /** Twice what MongoDB's timeouts let one operation and its retry take. */
    static final Duration STUCK_AFTER = Duration.ofMinutes(1);

    /** How a loop says that it is still going round. */
    public interface Pulse {
        void beat();
    }

    private final Map<Thread, Long> lastBeats = new ConcurrentHashMap<>();

    public void start(String name, Consumer<Pulse> loop) {
        Thread thread = new Thread(() -> run(loop), name);
        thread.setDaemon(true);
        thread.start();
    }

    /** The names of the loops that hang. */
    public List<String> stuck() {
        return silentFor(STUCK_AFTER);
    }

    List<String> silentFor(Duration time) {
        return lastBeats.entrySet().stream()
                .filter(last -> System.nanoTime() - last.getValue() > time.toNanos())
                .map(last -> last.getKey().getName())
                .toList();
    }

    @Override
    public HealthCheckResponse call() {
        List<String> stuck = stuck();
        return HealthCheckResponse.named("queues and streams")
                .status(stuck.isEmpty())
                .withData("stuck", String.join(", ", stuck))
                .build();
    }

    /** A loop that throws is not forgotten, and so counts as stuck. */
    private void run(Consumer<Pulse> loop) {
        Thread thread = Thread.currentThread();
        Pulse pulse = () -> lastBeats.put(thread, System.nanoTime());
        pulse.beat();
        loop.accept(pulse);
        lastBeats.remove(thread);
    }
}
