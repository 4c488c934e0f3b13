package dev.tasklane.tasks.task;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bson.conversions.Bson;

/**
 * Applies an edit as one atomic write of the fields that it changes. If another replica wrote first, the edit is worked
 * out again from the newer task, so neither is lost.
 */
@Singleton
public class TaskEditor {
    private static final int MAX_ATTEMPTS = 100;

    private static final Duration WAIT_FOR_TURN = Duration.ofSeconds(7);
    private static final String MUTATION = "mutation";

    /** Which task to edit. An empty mutation id is none. */
    public record Target(String taskId, String mutationId, boolean inTrash) {
        public static Target of(String taskId, String mutationId) {
            return new Target(taskId, Fields.mutationId(mutationId), false);
        }

        public static Target of(String taskId) {
            return of(taskId, "");
        }

        public static Target trashed(String taskId, String mutationId) {
            return new Target(taskId, Fields.mutationId(mutationId), true);
        }
    }

    /** Edits of one task in this process wait for each other, which is cheaper than losing races. */
    private final List<Lock> turns =
            Stream.<Lock>generate(ReentrantLock::new).limit(4_096).toList();

    private final Tasks tasks;
    private final History history;
    private final Transactions transactions;
    private final LatestWrites latestWrites;
    private final Clock clock;

    TaskEditor(Tasks tasks, History history, Transactions transactions, LatestWrites latestWrites, Clock clock) {
        this.tasks = tasks;
        this.history = history;
        this.transactions = transactions;
        this.latestWrites = latestWrites;
        this.clock = clock;
    }

    /** The task afterwards. Empty if the organization has none by that id, in or out of the trash as the target says. */
    public Optional<Task> edit(Caller caller, Target target, Consumer<Edit> changes) {
        caller.require(Role.MEMBER);
        Lock turn =
                turns.get(Math.floorMod(Keys.of(caller.orgId(), target.taskId()).hashCode(), turns.size()));
        await(turn);
        try {
            return latestWrites.confirmingAbsence(() -> apply(caller, target, changes));
        } finally {
            turn.unlock();
        }
    }

    /** An edit that waited out a failover would be applied long after its caller gave up, over later ones. */
    private static void await(Lock turn) {
        try {
            if (!turn.tryLock(WAIT_FOR_TURN.toMillis(), TimeUnit.MILLISECONDS)) {
                throw ErrorCode.UNAVAILABLE.error();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ErrorCode.UNAVAILABLE.error();
        }
    }

    private Optional<Task> apply(Caller caller, Target target, Consumer<Edit> changes) {
        // Every write leaves an id, by which the next attempt knows whether this one was made after all.
        boolean isCallersId = !target.mutationId().isEmpty();
        String mutationId = isCallersId ? target.mutationId() : Keys.newId();
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            StoredTask task = tasks.load(caller.orgId(), target.taskId()).orElse(null);
            if (task == null) {
                return Optional.empty();
            }
            Edit edit = new Edit(task, caller.userId(), clock.millis());
            if (edit.hasSeen(MUTATION, mutationId)) {
                return Optional.of(tasks.viewOf(task));
            }
            if (task.trashed() != target.inTrash()) {
                return Optional.empty();
            }
            changes.accept(edit);
            // The caller's id is kept even if nothing changes now: sent again later, the edit might.
            if (edit.isEmpty() && !isCallersId) {
                return Optional.of(tasks.viewOf(task));
            }
            edit.markSeen(MUTATION, mutationId);
            Task changed = tasks.viewOf(task, edit.newValues());
            if (write(edit, changed)) {
                return Optional.of(changed);
            }
            LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(2_000_000));
        }
        throw ErrorCode.UNAVAILABLE.error("Too many people are changing this task at once. Try again.");
    }

    /** Whether the edit is known to be stored. */
    private boolean write(Edit edit, Task changed) {
        Bson update = edit.toUpdate(history.archive(edit.task()));
        if (edit.followUps().isEmpty()) {
            return tasks.change(edit.task(), update);
        }
        return transactions.call(session -> {
            boolean written = tasks.change(session, edit.task(), update);
            if (written) {
                edit.followUps().forEach(followUp -> followUp.accept(session, changed));
            }
            return written;
        });
    }
}
