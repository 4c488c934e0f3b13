package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import dev.tasklane.proto.CreateTaskRequest;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.NonNull;

@Input("CreateTaskInput")
@DefaultNonNull
public record CreateTaskInput(
        @Description("Makes the request safe to repeat. Up to 64 letters, digits, _ and -.") @Nullable
        String _id,

        String name,
        @Nullable String description,
        @Nullable String projectId,
        @Nullable TaskStatus status,
        @Nullable Priority priority,
        @Nullable Day dueDate,
        @Nullable String recurrence,
        @Nullable Long remindAt,
        @Nullable String assigneeId,
        @Nullable List<@NonNull String> labels) {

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
        return request.build();
    }
}
