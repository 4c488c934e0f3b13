package dev.tasklane.tasks.task;

import com.mongodb.client.ClientSession;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WorkEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A change to one task that is about to be written. {@link TaskWriter} fires one for every write, however it came about,
 * and observers add what must be stored with it. If the write loses a race it is worked out, and fired, again.
 */
public final class TaskEvent {
    public enum Cause {
        /** A user created or edited this very task. */
        USER,
        /** A user edited many tasks at once. */
        BULK,
        /** It follows from what a user did to something else: a successor, a sub-task, a copy, a deleted column. */
        FOLLOW_UP,
        IMPORT,
        /** Someone starts or stops watching it, which is no change of the work. */
        WATCHING
    }

    private final List<Consumer<ClientSession>> followUps = new ArrayList<>();
    private final Cause cause;
    private final String bulkId;
    private final String actorId;
    private final long at;
    private final Task before;
    private final Task after;
    private @Nullable WorkEvent recorded;

    /** @param before the default instance for a new task */
    TaskEvent(Cause cause, String bulkId, String actorId, long at, Task before, Task after) {
        this.cause = cause;
        this.bulkId = bulkId;
        this.actorId = actorId;
        this.at = at;
        this.before = before;
        this.after = after;
    }

    public Cause cause() {
        return cause;
    }

    /** The same for all tasks of one bulk edit, and else empty. */
    public String bulkId() {
        return bulkId;
    }

    public String actorId() {
        return actorId;
    }

    public long at() {
        return at;
    }

    public boolean isCreation() {
        return before.getId().isEmpty();
    }

    public Task before() {
        return before;
    }

    /** As it will be. */
    public Task task() {
        return after;
    }

    /** The value that the field gets, if it gets a new one. For a new task that is every value. */
    public <T> Optional<T> newValueOf(TaskField<T> field) {
        return Optional.ofNullable(field.in(after)).filter(value -> field.differsBetween(before, after));
    }

    public List<TaskField<?>> changedFields() {
        return TaskFields.ALL.stream()
                .filter(field -> field.differsBetween(before, after))
                .toList();
    }

    /** Stores the event in the {@link TaskOutbox}, with the same write as the change. */
    public void record(WorkEvent event) {
        recorded = event;
    }

    @Nullable
    WorkEvent recorded() {
        return recorded;
    }

    /** Makes the write a transaction, so an ordinary edit should have no follow-up. */
    public void inSameTransaction(Consumer<ClientSession> followUp) {
        followUps.add(followUp);
    }

    List<Consumer<ClientSession>> followUps() {
        return followUps;
    }
}
