package dev.tasklane.common.queue;

import com.google.common.util.concurrent.Uninterruptibles;
import com.mongodb.MongoException;
import com.mongodb.client.ClientSession;
import dev.tasklane.common.store.MongoFailures;
import dev.tasklane.common.thread.Loops;
import io.quarkus.runtime.util.ExceptionUtil;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/**
 * A durable queue that any number of replicas work on. Each job is handled at least once: it is leased for as long
 * as its handler runs, retried when that throws, and parked with its reason after three days of failures. A handler must
 * limit its own waits.
 */
public final class WorkQueue<T> {
    private static final Logger LOG = Logger.getLogger(WorkQueue.class);
    private static final int WORKERS = 4;
    private static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    static final Duration MAX_BACKOFF = Duration.ofMinutes(10);

    private static final Duration FINISH_WITHIN = Duration.ofSeconds(10);
    private static final Duration RECORD_WITHIN = Duration.ofMinutes(5);
    private static final Duration RECORD_AGAIN_AFTER = Duration.ofMillis(100);

    private final Semaphore freeWorkers = new Semaphore(WORKERS);

    private final String name;
    private final JobStore<T> store;
    private final Leases leases;
    private final Consumer<Job<T>> handler;
    private final Executor threads;
    private final Clock clock;
    private final Poller poller;

    WorkQueue(String name, JobStore<T> store, Consumer<Job<T>> handler, Executor threads, Clock clock) {
        this.name = name;
        this.store = store;
        this.leases = new Leases(store, clock);
        this.handler = handler;
        this.threads = threads;
        this.clock = clock;
        this.poller = new Poller("queue-" + name, this::dispatchOne);
    }

    /** Adding an id that the queue has seen in the last days does nothing. */
    public void add(String id, T payload) {
        add(id, payload, clock.instant());
    }

    public void add(String id, T payload, Instant dueAt) {
        store.add(null, new Job<>(id, payload), dueAt);
        poller.lookSoon();
    }

    /** Adds the job if, and only if, the session's transaction commits. */
    public void add(ClientSession session, String id, T payload) {
        add(session, id, payload, clock.instant());
    }

    public void add(ClientSession session, String id, T payload, Instant dueAt) {
        store.add(session, new Job<>(id, payload), dueAt);
        poller.lookSoon();
    }

    public List<ParkedJob<T>> newestParked(int limit) {
        return store.newestParked(limit);
    }

    /** Gives a parked job another three days. Answers with it as it was, or with nothing if it is not parked. */
    public Optional<ParkedJob<T>> unpark(String id) {
        Optional<ParkedJob<T>> job = store.unpark(id);
        poller.lookSoon();
        return job;
    }

    void start(Loops loops) {
        store.ensureIndexes();
        poller.start(loops);
    }

    /** Waits a little for the jobs in hand, since one that is cut off may take effect twice. */
    static void stopAll(List<? extends WorkQueue<?>> queues) throws InterruptedException {
        for (WorkQueue<?> queue : queues) {
            queue.poller.stop();
        }
        long deadline = System.nanoTime() + FINISH_WITHIN.toNanos();
        for (WorkQueue<?> queue : queues) {
            if (!queue.freeWorkers.tryAcquire(WORKERS, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                LOG.warnf("Queue %s stopped with jobs in hand; they will run again", queue.name);
            }
        }
    }

    private boolean dispatchOne() {
        leases.renew();
        if (!Uninterruptibles.tryAcquireUninterruptibly(freeWorkers, Poller.IDLE_PAUSE)) {
            return false;
        }
        Optional<JobStore.Claim> claim = Optional.empty();
        try {
            claim = poller.isStopped() ? Optional.empty() : leases.claim();
        } finally {
            if (claim.isEmpty()) {
                freeWorkers.release();
            }
        }
        claim.ifPresent(found -> threads.execute(() -> work(found)));
        return claim.isPresent();
    }

    private void work(JobStore.Claim claim) {
        try {
            attempt(claim);
        } catch (RuntimeException e) {
            LOG.warnf("Queue %s cannot record the outcome of job %s, which will run again: %s", name, claim.id(), e);
        } finally {
            leases.release(claim);
            freeWorkers.release();
        }
    }

    private void attempt(JobStore.Claim claim) {
        try {
            handler.accept(store.read(claim));
        } catch (RuntimeException failure) {
            Duration failingFor = Duration.between(claim.firstTriedAt(), clock.instant());
            String reason = reason(failure);
            if (failure instanceof HopelessJobException || failingFor.compareTo(GIVE_UP_AFTER) >= 0) {
                LOG.errorf(failure, "Queue %s parked job %s", name, claim.id());
                outlastingOutages(() -> store.park(claim, reason));
            } else {
                LOG.warnf("Queue %s will retry job %s: %s", name, claim.id(), reason);
                outlastingOutages(() -> store.retry(claim, Backoff.after(failingFor, MAX_BACKOFF), reason));
            }
            return;
        }
        outlastingOutages(() -> store.finish(claim));
    }

    /** A mail that was sent during a failover would be sent again if its job stayed open. */
    private void outlastingOutages(Runnable recordOutcome) {
        Instant giveUp = clock.instant().plus(RECORD_WITHIN);
        while (true) {
            try {
                recordOutcome.run();
                return;
            } catch (MongoException failure) {
                if (!MongoFailures.isOutage(failure) || clock.instant().isAfter(giveUp)) {
                    throw failure;
                }
                LockSupport.parkNanos(RECORD_AGAIN_AFTER.toNanos());
            }
        }
    }

    /** What an operator can mend, such as a certificate, is often named only by the innermost cause. */
    private static String reason(RuntimeException failure) {
        String outer = failure.toString();
        String inner = ExceptionUtil.getRootCause(failure).toString();
        return outer.contains(inner) ? outer : outer + ", caused by " + inner;
    }
}
