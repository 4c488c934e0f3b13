package dev.tasklane.tasks.task;

import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * A task as it is stored. Instants are epoch milliseconds; status and priority are the numbers of the contract.
 *
 * @param projectId empty in the inbox
 * @param due a day, or {@link #NO_DUE_DATE}
 * @param serial the order in which tasks were stored
 * @param words for search; left out when a task is read to be edited
 * @param seen hashes of the latest mutation ids and deleted checklist items, by which a repeat is known
 * @param activity the latest events; {@link History} holds the {@code olderActivity} before them
 * @param imported keeps the insert off the live stream
 */
@MongoEntity(collection = "tasks")
public record StoredTask(
        @BsonId String key,
        String orgId,
        String id,
        String name,
        String sortName,
        String description,
        String projectId,
        int status,
        String position,
        int priority,
        String due,
        @Nullable Series series,
        @Nullable Reminder reminder,
        @Nullable String assigneeId,
        List<String> labels,
        List<Item> checklist,
        int commentCount,
        long version,
        long serial,
        String createdBy,
        long createdAt,
        long updatedAt,
        @Nullable Long completedAt,
        @Nullable Long deletedAt,
        boolean trashed,
        boolean hasSuccessor,
        @Nullable List<String> words,
        List<Long> seen,
        List<Event> activity,
        int olderActivity,
        boolean imported) {

    /** Sorts after every day. */
    public static final String NO_DUE_DATE = "~";

    private static final int SORT_NAME_LENGTH = 100;

    /** The start is the due date that the rule was set with: from 31 January, February's 28th leads back to a 31st. */
    @RegisterForReflection
    public record Series(String rule, @Nullable String start) {}

    @RegisterForReflection
    public record Reminder(long at, String setBy) {}

    @RegisterForReflection
    public record Item(String id, String text, boolean isDone) {}

    /** Where a new task comes from, beyond what the API shows of it. */
    public record Origin(
            String userId,
            long serial,
            @Nullable String seriesStart,
            List<Event> activity,
            boolean imported,
            boolean hasSuccessor) {
        /** For a task that is made here and now. */
        public static Origin createdBy(String userId, long serial, @Nullable String seriesStart, Event creation) {
            return new Origin(userId, serial, seriesStart, List.of(creation), false, false);
        }
    }

    /** The draft's values must have passed {@link Fields}. Without a position it goes to the bottom. */
    public static StoredTask of(Task draft, Origin origin) {
        return new StoredTask(
                Keys.of(draft.getOrgId(), draft.getId()),
                draft.getOrgId(),
                draft.getId(),
                draft.getName(),
                sortName(draft.getName()),
                draft.getDescription(),
                draft.getProjectId(),
                draft.getStatusValue(),
                draft.getPosition().isEmpty() ? Position.bottom(origin.serial()) : draft.getPosition(),
                draft.getPriorityValue(),
                draft.hasDueDate() ? draft.getDueDate() : NO_DUE_DATE,
                draft.hasRecurrence() ? new Series(draft.getRecurrence(), origin.seriesStart()) : null,
                draft.hasRemindAt() ? new Reminder(draft.getRemindAt(), origin.userId()) : null,
                draft.hasAssigneeId() ? draft.getAssigneeId() : null,
                draft.getLabelsList(),
                draft.getChecklistList().stream()
                        .map(item -> new Item(item.getId(), item.getText(), item.getIsDone()))
                        .toList(),
                draft.getCommentCount(),
                1,
                origin.serial(),
                origin.userId(),
                draft.getCreatedAt(),
                Math.max(draft.getCreatedAt(), draft.getUpdatedAt()),
                draft.getStatus() != TaskStatus.TASK_STATUS_DONE
                        ? null
                        : Long.valueOf(draft.hasCompletedAt() ? draft.getCompletedAt() : draft.getCreatedAt()),
                draft.hasDeletedAt() ? draft.getDeletedAt() : null,
                draft.hasDeletedAt(),
                origin.hasSuccessor(),
                Words.stored(draft.getName(), draft.getDescription()),
                List.of(),
                origin.activity(),
                0,
                origin.imported());
    }

    public static String sortName(String name) {
        return Texts.first(Words.fold(name), SORT_NAME_LENGTH);
    }

    public boolean isDone() {
        return status == TaskStatus.TASK_STATUS_DONE_VALUE;
    }

    public Optional<String> dueDate() {
        return due.equals(NO_DUE_DATE) ? Optional.empty() : Optional.of(due);
    }
}
