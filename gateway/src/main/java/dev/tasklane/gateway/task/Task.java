package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.orNull;

import dev.tasklane.gateway.attachment.Attachment;
import dev.tasklane.gateway.project.Project;
import dev.tasklane.gateway.project.TaskStatus;
import dev.tasklane.gateway.team.Member;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;

@DefaultNonNull
@Description("A piece of work.")
public record Task(
        @Description("Unique within the organization.") String _id,
        @Description("The organization that it belongs to.") String orgId,
        @Description("One line of plain text.") String name,

        @Description("Whether the status is done.") @Name("isCompleted")
        boolean isCompleted,

        @Description("When it was completed, if it is.") @Nullable
        Long completedAt,

        @Description("When it was created.") long createdAt,
        @Description("When it last changed.") long updatedAt,

        @Description("Counts the changes. Keep the copy with the higher one.")
        long version,

        @Description("In Markdown.") String description,

        @Description("Orders tasks that have the same `createdAt`, such as those of one import.")
        long serial,

        @Description("None in the inbox.") @Nullable String projectId,
        @Description("None in the inbox.") @Nullable Project project,
        @Description("How far it has come.") TaskStatus status,

        @Description("Sorts a column when compared by code unit; `_id` breaks ties.")
        String position,

        @Description("How pressing it is.") Priority priority,

        @Description("The day on which it is due.") @Nullable
        Day dueDate,

        @Description("An RRULE of RFC 5545, such as FREQ=WEEKLY. The next task is created when this one is completed.")
        @Nullable
        String recurrence,

        @Description("When a reminder goes to the assignees or, without one, to the person who set it.") @Nullable
        Long remindAt,

        @Description("The `_id` of the `Member` who is to do it, or of the first of several.") @Nullable
        String assigneeId,

        @Description(
                "Also none if the assignee has left, or if their name cannot be loaded at the moment. `assigneeId` stays.")
        @Nullable
        Member assignee,

        @Description("In the order in which they were added.")
        List<@NonNull String> labels,

        @Description("In the order in which the items were added.")
        List<@NonNull ChecklistItem> checklist,

        @Description("How many comments it has.") int commentCount,

        @Description("When the task went to the trash, if it is there.") @Nullable
        Long deletedAt,

        @Description("Shown as #123. Unique in the organization, and never changes.")
        long number,

        @Description("The `_id` of a `Column` of its project. The inbox has the four standard ones.")
        String columnId,

        @Description("The task that this is a sub-task of. Both are in the same project.") @Nullable
        String parentId,

        @Description("How many direct sub-tasks it has outside the trash.")
        int subtaskCount,

        @Description("How many of those are done.") int doneSubtaskCount,

        @Description("`assigneeId` and `assignee` are the first of these.")
        List<@NonNull String> assigneeIds,

        @Description("The day on which work on it begins.") @Nullable
        Day startDate,

        @Description("Such as 17:30, on `dueDate` in `dueTimeZone`.") @Nullable
        String dueTime,

        @Description("The time zone of whoever set `dueTime`.") @Nullable
        String dueTimeZone,

        @Description("In the order in which they were added.")
        List<@NonNull Attachment> attachments,

        @Description("The `_id` of the image among its attachments that its card shows.") @Nullable
        String coverId,

        @Description("The members who are notified of its comments, its completion and its reminder.")
        List<@NonNull String> watcherIds) {

    @DefaultNonNull
    @Description("One line of a task's checklist.")
    public record ChecklistItem(
            @Description("Unique within its task.") String _id,
            @Description("One line of plain text.") String text,

            @Description("Whether it is ticked.") @Name("isDone")
            boolean isDone) {}

    public static Task of(dev.tasklane.proto.Task task, @Nullable Project project, @Nullable Member assignee) {
        TaskStatus status = TaskStatus.of(task.getStatus());
        return new Task(
                task.getId(),
                task.getOrgId(),
                task.getName(),
                status == TaskStatus.done,
                orNull(task.hasCompletedAt(), task.getCompletedAt()),
                task.getCreatedAt(),
                task.getUpdatedAt(),
                task.getVersion(),
                task.getDescription(),
                task.getSerial(),
                orNull(task.hasProjectId(), task.getProjectId()),
                project,
                status,
                task.getPosition(),
                Priority.of(task.getPriority()),
                orNull(task.hasDueDate(), new Day(task.getDueDate())),
                orNull(task.hasRecurrence(), task.getRecurrence()),
                orNull(task.hasRemindAt(), task.getRemindAt()),
                orNull(task.hasAssigneeId(), task.getAssigneeId()),
                assignee,
                task.getLabelsList(),
                task.getChecklistList().stream()
                        .map(item -> new ChecklistItem(item.getId(), item.getText(), item.getIsDone()))
                        .toList(),
                task.getCommentCount(),
                orNull(task.hasDeletedAt(), task.getDeletedAt()),
                task.getNumber(),
                task.getColumnId(),
                orNull(task.hasParentId(), task.getParentId()),
                task.getSubtaskCount(),
                task.getDoneSubtaskCount(),
                task.getAssigneeIdsList(),
                orNull(task.hasStartDate(), new Day(task.getStartDate())),
                orNull(task.hasDueTime(), task.getDueTime()),
                orNull(task.hasDueTimeZone(), task.getDueTimeZone()),
                task.getAttachmentsList().stream().map(Attachment::of).toList(),
                orNull(task.hasCoverId(), task.getCoverId()),
                task.getWatcherIdsList());
    }
}
