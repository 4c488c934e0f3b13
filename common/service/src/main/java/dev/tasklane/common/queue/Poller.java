package dev.tasklane.common.queue;

import dev.tasklane.common.thread.Loops;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Looks for stored work in a loop: at once after it found some, soon after it was told of some, and else once a second. */
public final class Poller {
    private static final Logger LOG = Logger.getLogger(Poller.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(5);
    static final Duration IDLE_PAUSE = Duration.ofSeconds(1);

    private final Semaphore news = new Semaphore(0);
    private final String name;
    private final BooleanSupplier round;
    private volatile boolean stopped;

    /** @param round says whether it found work */
    Poller(String name, BooleanSupplier round) {
        this.name = name;
        this.round = round;
    }

    public void lookSoon() {
        news.release();
    }

    void start(Loops loops) {
        loops.start(name, this::poll);
    }

    void stop() {
        stopped = true;
        news.release();
    }

    boolean isStopped() {
        return stopped;
    }

    private void poll(Loops.Pulse pulse) {
        long pauseMillis = IDLE_PAUSE.toMillis();
        try {
            while (!stopped) {
                pulse.beat();
                if (!foundWork()) {
                    // Work shows only once it is committed, so look often at first and then less.
                    boolean wasTold = news.tryAcquire(pauseMillis, TimeUnit.MILLISECONDS);
                    news.drainPermits();
                    pauseMillis = wasTold ? FIRST_PAUSE.toMillis() : Math.min(pauseMillis * 2, IDLE_PAUSE.toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean foundWork() {
        try {
            return round.getAsBoolean();
        } catch (RuntimeException failure) {
            if (!stopped) {
                LOG.warnf("The loop %s cannot get work: %s", name, failure);
            }
            return false;
        }
    }
}
