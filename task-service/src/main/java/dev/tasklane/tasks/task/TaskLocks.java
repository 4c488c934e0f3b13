package dev.tasklane.tasks.task;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.tasks.store.Keys;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the edits of one task, or of one counter, in this process wait for each other, which is cheaper than losing races. */
final class TaskLocks {
    /** An edit that waited out a failover would be applied long after its caller gave up, over later ones. */
    private static final Duration MAX_WAIT = Duration.ofSeconds(7);

    private final List<Lock> locks =
            Stream.<Lock>generate(ReentrantLock::new).limit(4_096).toList();

    <T> T holding(String orgId, String id, Supplier<T> body) {
        Lock lock = acquire(lockOf(orgId, id), MAX_WAIT);
        try {
            return body.get();
        } finally {
            lock.unlock();
        }
    }

    void runHolding(String orgId, String id, Runnable body) {
        Lock lock = acquire(lockOf(orgId, id), MAX_WAIT);
        try {
            body.run();
        } finally {
            lock.unlock();
        }
    }

    /** For work that finds out on its way whether it needs a lock, and which. Its time to wait counts from now. */
    Turn noTurnYet() {
        return new Turn();
    }

    final class Turn implements AutoCloseable {
        private final long madeAt = System.nanoTime();
        private @Nullable Lock held;

        /** True if it had to wait, so that what was read before is out of date. Only the first call takes a lock. */
        boolean await(String orgId, String id) {
            if (held != null) {
                return false;
            }
            Lock lock = lockOf(orgId, id);
            boolean isFree = lock.tryLock();
            held = isFree ? lock : acquire(lock, MAX_WAIT.minusNanos(System.nanoTime() - madeAt));
            return !isFree;
        }

        @Override
        public void close() {
            if (held != null) {
                held.unlock();
            }
        }
    }

    private Lock lockOf(String orgId, String id) {
        return locks.get(Math.floorMod(Keys.of(orgId, id).hashCode(), locks.size()));
    }

    private static Lock acquire(Lock lock, Duration maxWait) {
        try {
            if (lock.tryLock(maxWait.toMillis(), TimeUnit.MILLISECONDS)) {
                return lock;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw ErrorCode.UNAVAILABLE.error();
    }
}
