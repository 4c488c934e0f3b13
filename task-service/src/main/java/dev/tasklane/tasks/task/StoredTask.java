package dev.tasklane.tasks.task;

import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Board;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A task with what the service keeps beside its fields. A list reads only the fields that it was asked for.
 *
 * @param seriesStart the due date that the rule was set with: from 31 January, February's 28th leads back to a 31st
 * @param reminderSetBy who is reminded if the task has no assignee
 * @param imported keeps the insert off the live stream
 * @param seen hashes of the latest mutation ids and deleted checklist items, by which a repeat is known
 * @param activity the latest entries; {@link History} holds the {@code olderActivity} before them
 */
@MongoEntity(collection = "tasks")
public record StoredTask(
        Task task,
        String createdBy,
        @Nullable String seriesStart,
        @Nullable String reminderSetBy,
        boolean hasSuccessor,
        boolean imported,
        List<Long> seen,
        List<ActivityEntry> activity,
        int olderActivity,
        List<String> commentWords) {

    /** Where a new task comes from, beyond what the API shows of it. */
    public record Origin(
            String userId,
            long serial,
            @Nullable String seriesStart,
            List<ActivityEntry> activity,
            boolean imported,
            boolean hasSuccessor) {}

    /** A repeating task that is imported or copied together with others brings its successor along, if it is done. */
    public static boolean bringsSuccessorAlong(TaskOrBuilder task) {
        return task.hasRecurrence() && task.getStatus() == TaskStatus.TASK_STATUS_DONE;
    }

    /** A new task. The draft's values must be within the limits. Without a position it goes to the bottom. */
    public static StoredTask of(Task draft, Origin origin) {
        Task.Builder task = draft.toBuilder()
                .setVersion(1)
                .setSerial(origin.serial())
                .setUpdatedAt(Math.max(draft.getCreatedAt(), draft.getUpdatedAt()));
        TaskFields.PROJECT_ID.set(task, draft.getProjectId());
        if (draft.getAssigneeIdsCount() > 0) {
            task.setAssigneeId(draft.getAssigneeIds(0));
        } else if (draft.hasAssigneeId()) {
            task.addAssigneeIds(draft.getAssigneeId());
        }
        if (draft.getColumnId().isEmpty()) {
            task.setColumnId(Board.standardId(draft.getStatus()));
        }
        if (draft.getPosition().isEmpty()) {
            task.setPosition(Position.bottom(origin.serial()));
        }
        if (draft.getStatus() != TaskStatus.TASK_STATUS_DONE) {
            task.clearCompletedAt();
        } else if (!draft.hasCompletedAt()) {
            task.setCompletedAt(draft.getCreatedAt());
        }
        return new StoredTask(
                task.build(),
                origin.userId(),
                origin.seriesStart(),
                origin.userId(),
                origin.hasSuccessor(),
                origin.imported(),
                List.of(),
                origin.activity(),
                0,
                List.of());
    }

    public StoredTask withNumber(long number) {
        return with(task.toBuilder().setNumber(number).build(), reminderSetBy, commentWords);
    }

    public StoredTask withReminderSetBy(String userId) {
        return with(task, userId, commentWords);
    }

    public StoredTask withCommentWords(List<String> words) {
        return with(task, reminderSetBy, words);
    }

    private StoredTask with(Task changed, @Nullable String setterId, List<String> words) {
        return new StoredTask(
                changed,
                createdBy,
                seriesStart,
                setterId,
                hasSuccessor,
                imported,
                seen,
                activity,
                olderActivity,
                words);
    }

    public String orgId() {
        return task.getOrgId();
    }

    public String id() {
        return task.getId();
    }

    /** Empty in the inbox. */
    public String projectId() {
        return task.getProjectId();
    }

    public boolean isInTrash() {
        return task.hasDeletedAt();
    }

    /** Every edit by a user leaves its id in {@code seen}. An import forgets what was seen. */
    public boolean isUntouched() {
        return seen.isEmpty() && !imported;
    }
}
