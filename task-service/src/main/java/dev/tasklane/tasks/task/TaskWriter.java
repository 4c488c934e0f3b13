package dev.tasklane.tasks.task;

import com.google.common.collect.Iterables;
import com.mongodb.MongoWriteException;
import com.mongodb.client.ClientSession;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.store.MongoFailures;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bson.conversions.Bson;

/**
 * The one way in which tasks are created and changed, whether by a user, a repeating series or an import. It checks
 * access, fires a {@link TaskEvent}, and writes the change together with its activity.
 *
 * <p>An edit is one atomic write that requires the version it read. If another replica wrote first, the edit is worked
 * out again from the newer task, so neither is lost.
 */
@Singleton
public class TaskWriter {
    private static final int MAX_ATTEMPTS = 100;
    private static final String MUTATION = "mutation";

    /** Which task to edit. An empty mutation id is none, and so is an empty {@linkplain TaskEvent#bulkId bulk id}. */
    public record Target(String taskId, String mutationId, boolean inTrash, Cause cause, String bulkId) {
        public Target(String taskId, String mutationId, boolean inTrash, Cause cause) {
            this(taskId, mutationId, inTrash, cause, "");
        }

        public static Target of(String taskId, String mutationId) {
            return new Target(taskId, Limits.mutationId(mutationId), false, Cause.USER);
        }

        public static Target of(String taskId) {
            return of(taskId, "");
        }

        public static Target trashed(String taskId, String mutationId) {
            return new Target(taskId, Limits.mutationId(mutationId), true, Cause.USER);
        }

        public static Target of(StoredTask task, String mutationId, Cause cause) {
            return new Target(task.id(), Limits.mutationId(mutationId), task.isInTrash(), cause);
        }

        public Target causedBy(Cause other) {
            return new Target(taskId, mutationId, inTrash, other);
        }

        public Target inBulk(String id) {
            return new Target(taskId, mutationId, inTrash, Cause.BULK, id);
        }
    }

    /** Rolls back a transaction in which one of the tasks has changed since it was read. */
    private static final class LostRaceException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final TaskLocks locks = new TaskLocks();

    /** Sub-tasks write their parents. These locks are a set of their own, always taken second, so no two edits deadlock. */
    private final TaskLocks parentLocks = new TaskLocks();

    private final Tasks tasks;
    private final History history;
    private final Visibilities visibilities;
    private final Event<TaskEvent> events;
    private final Transactions transactions;
    private final LatestWrites latestWrites;
    private final Clock clock;
    private final TaskNumbers numbers;

    TaskWriter(
            TaskNumbers numbers,
            Tasks tasks,
            History history,
            Visibilities visibilities,
            Event<TaskEvent> events,
            Transactions transactions,
            LatestWrites latestWrites,
            Clock clock) {
        this.numbers = numbers;
        this.tasks = tasks;
        this.history = history;
        this.visibilities = visibilities;
        this.events = events;
        this.transactions = transactions;
        this.latestWrites = latestWrites;
        this.clock = clock;
    }

    /** False if the id is taken. */
    public boolean create(Visibility visibility, StoredTask task, Cause cause) {
        TaskEvent event = announce(cause, visibility, Task.getDefaultInstance(), task);
        try {
            if (event.followUps().isEmpty()) {
                tasks.insert(task, event.recorded());
            } else {
                transactions.run(session -> {
                    tasks.insert(session, task, event.recorded());
                    event.followUps().forEach(followUp -> followUp.accept(session));
                });
            }
            return true;
        } catch (MongoWriteException refused) {
            if (!MongoFailures.isDuplicateKey(refused)) {
                throw refused;
            }
            return false;
        }
    }

    /**
     * Passes over tasks whose id is taken, and says how many were created. So many do not fit one transaction. Their
     * follow-ups are stored first, where they do no harm if the tasks never come.
     */
    public int createImported(Visibility visibility, List<StoredTask> imported) {
        List<Consumer<ClientSession>> followUps = imported.stream()
                .flatMap(task ->
                        announce(Cause.IMPORT, visibility, Task.getDefaultInstance(), task).followUps().stream())
                .toList();
        if (!followUps.isEmpty()) {
            transactions.run(session -> followUps.forEach(followUp -> followUp.accept(session)));
        }
        int unnumbered = (int)
                imported.stream().filter(task -> task.task().getNumber() == 0).count();
        AtomicLong next = new AtomicLong(unnumbered == 0 ? 0 : numbers.reserve(visibility, unnumbered));
        return tasks.insertMissing(imported.stream()
                .map(task -> task.task().getNumber() == 0 ? task.withNumber(next.getAndIncrement()) : task)
                .toList());
    }

    /** The task afterwards. Empty if the caller sees none by that id, in or out of the trash as the target says. */
    public Optional<Task> edit(Caller caller, Target target, Consumer<Edit> changes) {
        return edit(caller.orgId(), () -> visibilities.ofEditor(caller), target, changes);
    }

    /** The same for {@linkplain Visibilities#forUpkeep upkeep}. */
    public Optional<Task> editForUpkeep(String orgId, String actorId, Target target, Consumer<Edit> changes) {
        return edit(orgId, () -> visibilities.forUpkeep(orgId, actorId), target, changes);
    }

    private Optional<Task> edit(String orgId, Supplier<Visibility> editor, Target target, Consumer<Edit> changes) {
        try (TaskLocks.Turn parentsTurn = parentLocks.noTurnYet()) {
            return locks.holding(
                    orgId,
                    target.taskId(),
                    () -> latestWrites.confirmingAbsence(() -> apply(editor, target, changes, parentsTurn)));
        }
    }

    private Optional<Task> apply(
            Supplier<Visibility> editor, Target target, Consumer<Edit> changes, TaskLocks.Turn parentsTurn) {
        // Every write leaves an id, by which the next attempt knows whether this one was made after all.
        boolean isCallersId = !target.mutationId().isEmpty();
        String mutationId = isCallersId ? target.mutationId() : Keys.newId();
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            Visibility visibility = editor.get();
            StoredTask stored = tasks.load(visibility, target.taskId()).orElse(null);
            if (stored == null) {
                return Optional.empty();
            }
            Edit edit = new Edit(visibility, stored, clock.millis(), target.cause());
            if (edit.hasSeen(MUTATION, mutationId)) {
                return Optional.of(stored.task());
            }
            if (stored.isInTrash() != target.inTrash()) {
                return Optional.empty();
            }
            visibility.requireEdit(stored.projectId());
            changes.accept(edit);
            // The caller's id is kept even if nothing changes now: sent again later, the edit might.
            if (edit.isEmpty() && !isCallersId) {
                return Optional.of(stored.task());
            }
            Optional<String> parentId = edit.highestEditedParentId();
            if (parentId.isPresent() && parentsTurn.await(stored.orgId(), parentId.get())) {
                continue;
            }
            edit.markSeen(MUTATION, mutationId);
            StoredTask result = edit.result();
            if (write(edit, result, target.bulkId())) {
                return Optional.of(result.task());
            }
            LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(2_000_000));
        }
        throw ErrorCode.UNAVAILABLE.error("Too many people are changing this task at once. Try again.");
    }

    /** Whether the edit is known to be stored. */
    private boolean write(Edit edit, StoredTask result, String bulkId) {
        TaskEvent event = announce(edit.cause(), bulkId, edit.visibility(), edit.before(), result);
        List<Consumer<ClientSession>> followUps = followUpsOf(edit, event);
        Bson update = TaskOutbox.recording(event.recorded(), edit.toUpdate(result, history.archive(edit.stored())));
        if (followUps.isEmpty()) {
            return tasks.change(edit.stored(), update);
        }
        try {
            transactions.run(session -> {
                changeOrRollBack(session, List.of(new Tasks.Change(edit.stored(), update)));
                followUps.forEach(followUp -> followUp.accept(session));
            });
            return true;
        } catch (LostRaceException lost) {
            return false;
        }
    }

    /** All that must be written with an edit: what it asks for, its observers' follow-ups, and other tasks. */
    private List<Consumer<ClientSession>> followUpsOf(Edit edit, TaskEvent event) {
        List<Consumer<ClientSession>> followUps = new ArrayList<>(edit.followUps());
        followUps.addAll(event.followUps());
        for (Edit.Creation creation : edit.creations()) {
            TaskEvent created =
                    announce(creation.cause(), edit.visibility(), Task.getDefaultInstance(), creation.task());
            followUps.add(session -> tasks.insert(session, creation.task(), created.recorded()));
            followUps.addAll(created.followUps());
        }
        List<Tasks.Change> others = new ArrayList<>();
        for (Edit other : Iterables.skip(edit.allEdits(), 1)) {
            edit.visibility().requireEdit(other.stored().projectId());
            StoredTask result = other.result();
            TaskEvent edited = announce(other.cause(), edit.visibility(), other.before(), result);
            others.add(new Tasks.Change(
                    other.stored(), TaskOutbox.recording(edited.recorded(), other.toUpdate(result, 0))));
            followUps.addAll(other.followUps());
            followUps.addAll(edited.followUps());
        }
        if (!others.isEmpty()) {
            followUps.add(0, session -> changeOrRollBack(session, others));
        }
        return followUps;
    }

    private TaskEvent announce(Cause cause, Visibility visibility, Task before, StoredTask after) {
        return announce(cause, "", visibility, before, after);
    }

    /** Checks the project that the task ends up in, and lets observers add to the change. */
    private TaskEvent announce(Cause cause, String bulkId, Visibility visibility, Task before, StoredTask after) {
        visibility.requireEdit(after.projectId());
        TaskEvent event = new TaskEvent(cause, bulkId, visibility.userId(), clock.millis(), before, after.task());
        events.fire(event);
        return event;
    }

    private void changeOrRollBack(ClientSession session, List<Tasks.Change> changes) {
        if (!tasks.change(session, changes)) {
            throw new LostRaceException();
        }
    }
}
