package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.explicitNulls;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.project.TaskStatus;
import dev.tasklane.proto.DeleteChecklistItemRequest;
import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.MutinyTasksGrpc;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;

/** Changing tasks. An edit of a task that the organization does not have answers null, or false. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class EditTasksApi {
    @Input("MoveTaskInput")
    @DefaultNonNull
    @Description("A task's new place on its board.")
    public record MoveTaskInput(
            @Description("The task's id.") String _id,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId,

            @Description("The status that it gets.") TaskStatus status,

            @Description(
                    "The task that ends up just above; none for the top. If it is no longer in that column, the move goes to the bottom.")
            @Nullable
            String afterId,

            @Description("Goes before `status`, which then counts only if the project never had this column.") @Nullable
            String columnId,

            @Description(
                    "To undo a move: the `position` that the task had in that column. Goes before `afterId`, unless no card could have had it.")
            @Nullable
            String formerPosition) {}

    @Input("DeleteTaskInput")
    @DefaultNonNull
    @Description("A task to put into the trash.")
    public record DeleteTaskInput(
            @Description("The task's id.") String _id,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    @Input("SetChecklistItemInput")
    @DefaultNonNull
    @Description("A new or changed checklist item. Leave a field out to keep it.")
    public record SetChecklistItemInput(
            @Description("The task that has it.") String taskId,

            @Description("Chosen by the client. Up to 64 letters, digits, _ and -.")
            String _id,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId,

            @Description("One line of plain text. A new item needs it.") @Nullable
            String text,

            @Description("Whether it is ticked.") @Nullable Boolean isDone) {}

    @Input("DeleteChecklistItemInput")
    @DefaultNonNull
    @Description("A checklist item to remove.")
    public record DeleteChecklistItemInput(
            @Description("The task that has it.") String taskId,
            @Description("The item's id.") String _id) {}

    private final MutinyTasksGrpc.MutinyTasksStub tasks;
    private final TaskAssembler assembler;

    EditTasksApi(Channels channels, TaskAssembler assembler) {
        this.tasks = MutinyTasksGrpc.newMutinyStub(channels.tasks());
        this.assembler = assembler;
    }

    @Mutation
    @Description("If a task with this `_id` exists, it is returned as it is.")
    public Uni<Task> createTask(Context context, @Description("The new task.") CreateTaskInput data) {
        return on(context, tasks).createTask(data.toProto()).chain(task -> assembler.one(context, task));
    }

    @Mutation
    @Nullable
    @Description("Writes only the fields that are given. Null if there is no such task.")
    public Uni<Task> updateTask(Context context, @Description("The task and its changes.") UpdateTaskInput data) {
        return assembler.maybe(context, on(context, tasks).updateTask(data.toProto(explicitNulls(context))));
    }

    @Mutation
    @Nullable
    @Description("Drops a card into a column of its board. Null if there is no such task.")
    public Uni<Task> moveTask(Context context, @Description("The task and its new place.") MoveTaskInput data) {
        MoveTaskRequest.Builder request =
                MoveTaskRequest.newBuilder().setId(data._id()).setStatus(data.status().proto);
        ifGiven(data.mutationId(), request::setMutationId);
        ifGiven(data.afterId(), request::setAfterId);
        ifGiven(data.columnId(), request::setColumnId);
        ifGiven(data.formerPosition(), request::setFormerPosition);
        return assembler.maybe(context, on(context, tasks).moveTask(request.build()));
    }

    @Mutation
    @Description("The task stays in the trash for 30 days.")
    public Uni<Boolean> deleteTask(Context context, @Description("The task.") DeleteTaskInput data) {
        DeleteTaskRequest.Builder request = DeleteTaskRequest.newBuilder().setId(data._id());
        ifGiven(data.mutationId(), request::setMutationId);
        return on(context, tasks).deleteTask(request.build()).map(Found::getFound);
    }

    @Mutation
    @Nullable
    @Description("Brings a task back from the trash.")
    public Uni<Task> restoreTask(
            Context context,
            @Description("The task.") IdInput data,
            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
                    String mutationId) {
        RestoreTaskRequest.Builder request = RestoreTaskRequest.newBuilder().setId(data._id());
        ifGiven(mutationId, request::setMutationId);
        return assembler.maybe(context, on(context, tasks).restoreTask(request.build()));
    }

    @Mutation("setChecklistItem")
    @Description("A new `_id` adds an item; a known one changes it.")
    @Nullable
    public Uni<Task> setChecklistItem(Context context, @Description("The item.") SetChecklistItemInput data) {
        SetChecklistItemRequest.Builder request =
                SetChecklistItemRequest.newBuilder().setTaskId(data.taskId()).setId(data._id());
        ifGiven(data.mutationId(), request::setMutationId);
        ifGiven(data.text(), request::setText);
        ifGiven(data.isDone(), request::setIsDone);
        return assembler.maybe(context, on(context, tasks).setChecklistItem(request.build()));
    }

    @Mutation
    @Nullable
    @Description("Null if there is no such task.")
    public Uni<Task> deleteChecklistItem(Context context, @Description("The item.") DeleteChecklistItemInput data) {
        return assembler.maybe(
                context,
                on(context, tasks)
                        .deleteChecklistItem(DeleteChecklistItemRequest.newBuilder()
                                .setTaskId(data.taskId())
                                .setId(data._id())
                                .build()));
    }
}
