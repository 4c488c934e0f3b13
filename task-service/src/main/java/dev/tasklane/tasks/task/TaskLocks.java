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

/** Makes the edits of one task, or of one counter, in this process wait for each other, which is cheaper than losing races. */
final class TaskLocks {
    /** An edit that waited out a failover would be applied long after its caller gave up, over later ones. */
    private static final Duration MAX_WAIT = Duration.ofSeconds(7);

    private final List<Lock> locks =
            Stream.<Lock>generate(ReentrantLock::new).limit(4_096).toList();

    <T> T holding(String orgId, String id, Supplier<T> body) {
        Lock lock = acquire(orgId, id);
        try {
            return body.get();
        } finally {
            lock.unlock();
        }
    }

    void runHolding(String orgId, String id, Runnable body) {
        Lock lock = acquire(orgId, id);
        try {
            body.run();
        } finally {
            lock.unlock();
        }
    }

    private Lock acquire(String orgId, String id) {
        Lock lock = locks.get(Math.floorMod(Keys.of(orgId, id).hashCode(), locks.size()));
        try {
            if (lock.tryLock(MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                return lock;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw ErrorCode.UNAVAILABLE.error();
    }
}
