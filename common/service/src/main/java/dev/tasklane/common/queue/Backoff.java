package dev.tasklane.common.queue;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** How long to wait before the next attempt. */
public final class Backoff {
    private static final Duration SHORTEST = Duration.ofSeconds(1);

    private Backoff() {}

    /** Grows with the outage, yet stays a fraction of it, so that work resumes soon after a short one. */
    public static Duration after(Duration failingFor, Duration longest) {
        long ceiling = Math.max(SHORTEST.toMillis(), Math.min(failingFor.toMillis() / 4, longest.toMillis()));
        return Duration.ofMillis(ThreadLocalRandom.current().nextLong(ceiling / 2, ceiling));
    }
}
