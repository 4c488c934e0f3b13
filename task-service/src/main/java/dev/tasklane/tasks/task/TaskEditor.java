package dev.tasklane.tasks.task;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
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

    private static final String MUTATION = "mutation";

    /** Which task to edit. An empty mutation id is none. */
    public record Target(String taskId, String mutationId, boolean inTrash) {
        public static Target of(String taskId, String mutationId) {
            return new Target(taskId, Fields.mutationId(mutationId), false);
        }

        public static Target of(String taskId) {
            return of(taskId, "");
        }
    }

    /** Edits of one task in this process wait for each other, which is cheaper than losing races. */
    private final List<Lock> turns =
            Stream.<Lock>generate(ReentrantLock::new).limit(4_096).toList();

    private final Tasks tasks;
    private final History history;
    private final Transactions transactions;
    private final Clock clock;

    TaskEditor(Tasks tasks, History history, Transactions transactions, Clock clock) {
        this.tasks = tasks;
        this.history = history;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** The task afterwards. Empty if the organization has none by that id, in or out of the trash as the target says. */
    public Optional<Task> edit(Caller caller, Target target, Consumer<Edit> changes) {
        caller.require(Role.MEMBER);
        Lock turn =
                turns.get(Math.floorMod(Keys.of(caller.orgId(), target.taskId()).hashCode(), turns.size()));
        turn.lock();
        try {
            for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
                StoredTask task = tasks.load(caller.orgId(), target.taskId()).orElse(null);
                if (task == null) {
                    return Optional.empty();
                }
                Edit edit = new Edit(task, caller.userId(), clock.millis());
                boolean isRepeat = !target.mutationId().isEmpty() && edit.hasSeen(MUTATION, target.mutationId());
                if (!isRepeat) {
                    if (task.trashed() != target.inTrash()) {
                        return Optional.empty();
                    }
                    changes.accept(edit);
                    // Even if it changes nothing now: sent again later, it might.
                    if (!target.mutationId().isEmpty()) {
                        edit.markSeen(MUTATION, target.mutationId());
                    }
                }
                Optional<Task> written = edit.isEmpty() ? Optional.of(tasks.viewOf(task)) : write(edit);
                if (written.isPresent()) {
                    return written;
                }
                LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(2_000_000));
            }
            throw ErrorCode.UNAVAILABLE.error("Too many people are changing this task at once. Try again.");
        } finally {
            turn.unlock();
        }
    }

    private Optional<Task> write(Edit edit) {
        Bson update = edit.toUpdate(history.archive(edit.task()));
        if (edit.followUps().isEmpty()) {
            return tasks.change(null, edit.task(), update);
        }
        return transactions.call(session -> {
            Optional<Task> changed = tasks.change(session, edit.task(), update);
            changed.ifPresent(task -> edit.followUps().forEach(followUp -> followUp.accept(session, task)));
            return changed;
        });
    }
}
