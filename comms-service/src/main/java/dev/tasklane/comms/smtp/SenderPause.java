package dev.tasklane.comms.smtp;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps all mail from a server that has refused the password or the sender: many block whoever keeps trying. */
final class SenderPause {
    private static final Duration FIRST = Duration.ofSeconds(30);
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private final Clock clock;
    private Duration next = FIRST;
    private Instant until = Instant.MIN;
    private @Nullable Throwable refusal;

    SenderPause(Clock clock) {
        this.clock = clock;
    }

    synchronized void requireOver() {
        if (clock.instant().isBefore(until)) {
            throw new IllegalStateException(
                    "The mail server refused this sender, and is left alone until " + until, refusal);
        }
    }

    /** Each pause is twice as long as the last. Mails that were refused together count once. */
    synchronized void begin(Throwable refusal) {
        this.refusal = refusal;
        if (!clock.instant().isBefore(until)) {
            until = clock.instant().plus(next);
            next = Collections.min(List.of(next.multipliedBy(2), LONGEST));
        }
    }

    synchronized void reset() {
        next = FIRST;
    }
}
