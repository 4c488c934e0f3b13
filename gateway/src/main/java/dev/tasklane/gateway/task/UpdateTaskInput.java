package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.project.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

@Input("UpdateTaskInput")
@Description("Leave a field out to keep it, or send null to clear it.")
@DefaultNonNull
public record UpdateTaskInput(
        @Description("The task's id.") String _id,

        @Description("Makes the request safe to repeat: a task takes each mutationId once.") @Nullable
        String mutationId,

        @Description("One line of plain text.") @Nullable String name,

        @Description("True sets the status done. False sets a completed task back to todo.") @Nullable
        Boolean isCompleted,

        @Description("In Markdown.") @Nullable String description,

        @Description("The text that was edited. The error is conflict if someone has changed it since.") @Nullable
        String previousDescription,

        @Description("Moves the task there. Null is the team's inbox.") @Nullable
        String projectId,

        @Description("A new status puts the task at the bottom of the first column that has it.") @Nullable
        TaskStatus status,

        @Description("How pressing it is.") @Nullable Priority priority,

        @Description("The day on which it is due.") @Nullable
        Day dueDate,

        @Description("An RRULE of RFC 5545, such as FREQ=WEEKLY.") @Nullable
        String recurrence,

        @Description(
                "When a reminder is mailed. One that moves by as many days as `dueDate` stays its setter's, and is not sent for a past time.")
        @Nullable
        Long remindAt,

        @Description("Replaces all assignees with this member, who must be able to see the task.") @Nullable
        String assigneeId,

        @Description("Labels to add to those that it has.") @Nullable
        List<@NonNull String> addLabels,

        @Description("Labels to take off.") @Nullable List<@NonNull String> removeLabels,

        @Description("Goes before `status`, which then counts only if the project never had this column.") @Nullable
        String columnId,

        @Description("Makes it a sub-task, and moves it to that task's project.") @Nullable
        String parentId,

        @Description("Assignees to add to those that it has.") @Nullable
        List<@NonNull String> addAssigneeIds,

        @Description("Assignees to take off.") @Nullable List<@NonNull String> removeAssigneeIds,

        @Description("The day on which work on it begins.") @Nullable
        Day startDate,

        @Description(
                "Such as 17:30, in `dueTimeZone` or else in the zone of the caller's profile. It needs a due date.")
        @Nullable
        String dueTime,

        @Description("The zone of the `dueTime` that is given beside it, such as Europe/Berlin.") @Nullable
        String dueTimeZone,

        @Description("The `_id` of one of its attachments, which is an image.") @Nullable
        String coverId) {

    UpdateTaskRequest toProto(Set<String> explicitNulls) {
        UpdateTaskRequest.Builder request = UpdateTaskRequest.newBuilder().setId(_id);
        ifGiven(mutationId, request::setMutationId);
        ifGiven(name, request::setName);
        ifGiven(isCompleted, request::setIsCompleted);
        ifGiven(description, request::setDescription);
        ifGiven(previousDescription, request::setPreviousDescription);
        ifGiven(projectId, request::setProjectId);
        ifGiven(status, given -> request.setStatus(given.proto));
        ifGiven(priority, given -> request.setPriority(given.proto));
        ifGiven(dueDate, day -> request.setDueDate(day.text()));
        ifGiven(recurrence, request::setRecurrence);
        ifGiven(remindAt, request::setRemindAt);
        ifGiven(assigneeId, request::setAssigneeId);
        ifGiven(addLabels, request::addAllAddLabels);
        ifGiven(removeLabels, request::addAllRemoveLabels);
        ifGiven(columnId, request::setColumnId);
        ifGiven(parentId, request::setParentId);
        ifGiven(startDate, day -> request.setStartDate(day.text()));
        ifGiven(coverId, request::setCoverId);
        ifGiven(dueTime, request::setDueTime);
        ifGiven(dueTimeZone, request::setDueTimeZone);
        ifGiven(addAssigneeIds, request::addAllAddAssigneeIds);
        ifGiven(removeAssigneeIds, request::addAllRemoveAssigneeIds);
        explicitNulls.forEach(field -> clear(field, request));
        return request.build();
    }

    private static void clear(String field, UpdateTaskRequest.Builder request) {
        switch (field) {
            case "description" -> request.setDescription("");
            case "priority" -> request.setPriority(Priority.none.proto);
            case "projectId" -> request.addClear(Clear.CLEAR_PROJECT);
            case "dueDate" -> request.addClear(Clear.CLEAR_DUE_DATE);
            case "recurrence" -> request.addClear(Clear.CLEAR_RECURRENCE);
            case "remindAt" -> request.addClear(Clear.CLEAR_REMIND_AT);
            case "assigneeId" -> request.addClear(Clear.CLEAR_ASSIGNEE);
            case "parentId" -> request.addClear(Clear.CLEAR_PARENT);
            case "startDate" -> request.addClear(Clear.CLEAR_START_DATE);
            case "coverId" -> request.addClear(Clear.CLEAR_COVER);
            case "dueTime" -> request.addClear(Clear.CLEAR_DUE_TIME);
            case "name", "status", "isCompleted" ->
                throw TasklaneException.invalidInput(
                        field, "A task's " + field + " cannot be cleared. Leave it out to keep it.");
            default -> {
                // Not a field that can be cleared, so null means the same as absent.
            }
        }
    }
}
