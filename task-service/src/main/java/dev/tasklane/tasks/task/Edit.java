package dev.tasklane.tasks.task;

import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;

import com.google.common.collect.Iterables;
import com.mongodb.client.ClientSession;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.Updates;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** Collects the changes to one task, to be written at once. A value that is the same as before is no change. */
public final class Edit {
    private static final int SEEN_IDS_KEPT = 200;

    record Creation(StoredTask task, Cause cause) {}

    /** All that is written in one transaction. The first edit is the one that was asked for. */
    private record Group(Map<String, Edit> editsById, List<Creation> creations) {}

    private final Visibility visibility;
    private final StoredTask stored;
    private final Task.Builder task;
    private final long now;
    private final List<Long> seen = new ArrayList<>();
    private final List<Consumer<ClientSession>> followUps = new ArrayList<>();
    private final Cause cause;
    private final Group group;
    private List<String> commentWords;
    private boolean hasSuccessor;
    private @Nullable StoredTask replacement;

    Edit(Visibility visibility, StoredTask stored, long now, Cause cause) {
        this(visibility, stored, now, cause, new Group(new LinkedHashMap<>(), new ArrayList<>()));
    }

    private Edit(Visibility visibility, StoredTask stored, long now, Cause cause, Group group) {
        this.cause = cause;
        this.group = group;
        this.commentWords = stored.commentWords();
        this.visibility = visibility;
        this.stored = stored;
        this.task = stored.task().toBuilder();
        this.now = now;
        this.hasSuccessor = stored.hasSuccessor();
        group.editsById().put(stored.id(), this);
    }

    /** That of whoever makes the edit. */
    public Visibility visibility() {
        return visibility;
    }

    public long now() {
        return now;
    }

    public Task before() {
        return stored.task();
    }

    /** With the changes made so far. */
    public TaskOrBuilder task() {
        return task;
    }

    public <T> void set(TaskField<T> field, @Nullable T value) {
        field.set(task, value);
    }

    /** Sets and clears every editable field that the request names. */
    public void setFrom(UpdateTaskRequest request) {
        TaskFields.ALL.forEach(field -> field.takeFrom(request, request.getClearList(), task));
    }

    public boolean changes(TaskField<?> field) {
        return field.differsBetween(stored.task(), task);
    }

    public void setHasSuccessor(boolean hasSuccessor) {
        this.hasSuccessor = hasSuccessor;
    }

    public void setCommentWords(List<String> words) {
        commentWords = words;
    }

    /** Gives the task the content and the activity of a new one, in place of any other change. */
    public void replaceWith(StoredTask fresh) {
        replacement = fresh;
    }

    public void inSameTransaction(Consumer<ClientSession> followUp) {
        followUps.add(followUp);
    }

    /** Adds a task, in one transaction with this edit. */
    public void alsoCreate(StoredTask other, Cause itsCause) {
        group.creations().add(new Creation(other, itsCause));
    }

    /** Edits another task, in one transaction with this edit. Even without a change, it must then still be as it was read. */
    public Edit alsoEdit(StoredTask other) {
        Edit known = group.editsById().get(other.id());
        return known != null
                ? known
                : new Edit(visibility, other, now, cause == Cause.IMPORT ? cause : Cause.FOLLOW_UP, group);
    }

    /** The edit of that task, if it is part of this transaction already. */
    public Optional<Edit> editOf(String taskId) {
        return Optional.ofNullable(group.editsById().get(taskId));
    }

    /** Each task that is written together with this edit, as it was and as it will be. A new one was the default instance. */
    public void forEachChange(BiConsumer<Task, Task> visitor) {
        allEdits().forEach(edit -> visitor.accept(edit.before(), edit.result().task()));
        group.creations()
                .forEach(creation -> visitor.accept(
                        Task.getDefaultInstance(), creation.task().task()));
    }

    public boolean hasSeen(String kind, String id) {
        return stored.seen().contains(hash(kind, id));
    }

    public void markSeen(String kind, String id) {
        seen.add(hash(kind, id));
    }

    /** The task as it will be stored, with all that follows from the changes. Its growing lists are those from before. */
    public StoredTask result() {
        StoredTask base = replacement == null ? stored : replacement;
        // Open apps take only a higher version.
        Task.Builder after = (replacement == null ? task.clone() : replacement.task().toBuilder())
                .setVersion(before().getVersion() + 1)
                .setUpdatedAt(
                        cause == Cause.IMPORT || cause == Cause.WATCHING
                                ? before().getUpdatedAt()
                                : Math.max(now, before().getUpdatedAt()));
        ASSIGNEE_ID.set(after, Iterables.getFirst(after.getAssigneeIdsList(), null));
        if (replacement == null && changes(TaskFields.ASSIGNEE_IDS)) {
            Watchers.add(
                    after,
                    task.getAssigneeIdsList().stream()
                            .filter(id -> !before().getAssigneeIdsList().contains(id))
                            .toList());
        }
        if (changes(TaskFields.STATUS)) {
            TaskFields.COMPLETED_AT.set(after, task.getStatus() == TaskStatus.TASK_STATUS_DONE ? now : null);
        }
        boolean startsSeriesAnew = changes(TaskFields.DUE_DATE) || changes(TaskFields.RECURRENCE);
        boolean setsReminderAnew = changes(TaskFields.REMIND_AT) && !ReminderMoves.followsDueDate(before(), task);
        return new StoredTask(
                after.build(),
                base.createdBy(),
                startsSeriesAnew ? TaskFields.DUE_DATE.in(after) : base.seriesStart(),
                setsReminderAnew ? visibility.userId() : base.reminderSetBy(),
                hasSuccessor,
                stored.imported(),
                base.seen(),
                base.activity(),
                base.olderActivity(),
                commentWords);
    }

    StoredTask stored() {
        return stored;
    }

    boolean isEmpty() {
        return seen.isEmpty()
                && followUps.isEmpty()
                && group.editsById().size() == 1
                && group.creations().isEmpty()
                && task.build().equals(stored.task());
    }

    List<Consumer<ClientSession>> followUps() {
        return followUps;
    }

    Cause cause() {
        return cause;
    }

    List<Creation> creations() {
        return group.creations();
    }

    /** The highest of the task's parents, new or else former, that is written in the same transaction. */
    Optional<String> highestEditedParentId() {
        return Stream.iterate(editOfParent(), Objects::nonNull, Edit::editOfParent)
                // An imported file may have put a cycle into the trash.
                .limit(group.editsById().size())
                .reduce((lower, higher) -> higher)
                .map(highest -> highest.stored.id());
    }

    private @Nullable Edit editOfParent() {
        return group.editsById().get(task.hasParentId() ? task.getParentId() : before().getParentId());
    }

    List<Edit> allEdits() {
        return List.copyOf(group.editsById().values());
    }

    /**
     * Writes only what differs, and the activity that says so.
     *
     * @param archived how many of the oldest entries {@link History} now holds, and the task may drop
     */
    Bson toUpdate(StoredTask result, int archived) {
        Task after = result.task();
        List<Bson> updates = differences(TaskDocument.values(stored), TaskDocument.values(result));
        if (!commentWords.equals(stored.commentWords())
                || Stream.of(TaskFields.NAME, TaskFields.DESCRIPTION, TaskFields.CHECKLIST)
                        .anyMatch(field -> field.differsBetween(before(), after))) {
            TaskDocument.searchKeys(result).forEach((path, value) -> updates.add(Updates.set(path, value)));
        }
        if (TaskFields.PROJECT_ID.differsBetween(before(), after)) {
            updates.add(Updates.set(TaskDocument.MOVED_FROM, stored.projectId()));
        }
        if (replacement != null) {
            updates.add(Updates.set(TaskDocument.SEEN, replacement.seen()));
        } else if (!seen.isEmpty()) {
            updates.add(Updates.pushEach(TaskDocument.SEEN, seen, new PushOptions().slice(-SEEN_IDS_KEPT)));
        }
        updates.add(
                replacement == null
                        ? addingActivity(after, archived)
                        : Updates.set(TaskDocument.ACTIVITY, replacement.activity()));
        return Updates.combine(updates);
    }

    private Bson addingActivity(Task after, int archived) {
        List<ActivityEntry> entries = TaskFields.ALL.stream()
                .filter(field -> cause != Cause.IMPORT)
                .flatMap(field -> field.describeChange(before(), after).stream())
                .map(line -> new ActivityEntry(visibility.userId(), now, line.field(), line.from(), line.to()))
                .toList();
        int kept = stored.activity().size() + entries.size() - archived;
        return Updates.combine(
                Updates.pushEach(TaskDocument.ACTIVITY, entries, new PushOptions().slice(-kept)),
                Updates.inc(TaskDocument.OLDER_ACTIVITY, archived));
    }

    private static List<Bson> differences(BsonDocument before, BsonDocument after) {
        List<Bson> updates = new ArrayList<>();
        after.forEach((path, value) -> {
            if (!value.equals(before.get(path))) {
                updates.add(Updates.set(path, value));
            }
        });
        before.keySet().stream()
                .filter(path -> !after.containsKey(path))
                .forEach(path -> updates.add(Updates.unset(path)));
        return updates;
    }

    private static long hash(String kind, String id) {
        return HexFormat.fromHexDigitsToLong(Keys.derived(kind, id), 0, 16);
    }
}
