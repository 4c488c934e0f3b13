package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import dev.tasklane.gateway.project.TaskStatus;
import dev.tasklane.proto.CreateTaskRequest;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

@Input("CreateTaskInput")
@DefaultNonNull
@Description("A new task. It goes to the bottom of its column.")
public record CreateTaskInput(
        @Description("Makes the request safe to repeat. Up to 64 letters, digits, _ and -.") @Nullable
        String _id,

        @Description("One line of plain text.") String name,

        @Description("In Markdown.") @Nullable String description,
        @Description("None for the team's inbox.") @Nullable String projectId,
        @Description("The default is todo.") @Nullable TaskStatus status,
        @Description("The default is none.") @Nullable Priority priority,

        @Description("The day on which it is due.") @Nullable
        Day dueDate,

        @Description("An RRULE of RFC 5545, such as FREQ=WEEKLY.") @Nullable
        String recurrence,

        @Description("When a reminder is mailed.") @Nullable Long remindAt,

        @Description("A member who can see the task.") @Nullable
        String assigneeId,

        @Description("Any words, up to 50.") @Nullable List<@NonNull String> labels,

        @Description("Goes before `status`, which then counts only if the project never had this column.") @Nullable
        String columnId,

        @Description("Makes it a sub-task, in that task's project.") @Nullable
        String parentId,

        @Description("Up to 20 members who can see the task.") @Nullable
        List<@NonNull String> assigneeIds,

        @Description("The day on which work on it begins.") @Nullable
        Day startDate,

        @Description("Such as 17:30, in the time zone of the caller's profile. It needs a due date.") @Nullable
        String dueTime) {

    CreateTaskRequest toProto() {
        CreateTaskRequest.Builder request = CreateTaskRequest.newBuilder().setName(name);
        ifGiven(_id, request::setId);
        ifGiven(description, request::setDescription);
        ifGiven(projectId, request::setProjectId);
        ifGiven(status, given -> request.setStatus(given.proto));
        ifGiven(priority, given -> request.setPriority(given.proto));
        ifGiven(dueDate, day -> request.setDueDate(day.text()));
        ifGiven(recurrence, request::setRecurrence);
        ifGiven(remindAt, request::setRemindAt);
        ifGiven(assigneeId, request::setAssigneeId);
        ifGiven(labels, request::addAllLabels);
        ifGiven(columnId, request::setColumnId);
        ifGiven(parentId, request::setParentId);
        ifGiven(startDate, day -> request.setStartDate(day.text()));
        ifGiven(dueTime, request::setDueTime);
        ifGiven(assigneeIds, request::addAllAssigneeIds);
        return request.build();
    }
}
