package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.explicitNullsInEach;
import static dev.tasklane.gateway.graphql.Resolving.on;
import static dev.tasklane.gateway.graphql.Resolving.patientlyOn;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.DuplicateTaskRequest;
import dev.tasklane.proto.EditTasksRequest;
import dev.tasklane.proto.EditTasksRequestOrBuilder;
import dev.tasklane.proto.MutinyTasksGrpc;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

/** Changes that reach many tasks at once. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class ManyTasksApi {
    @Input("EditTasksInput")
    @Description("Changes to up to 1,000 tasks, each of them named once.")
    @DefaultNonNull
    public record EditTasksInput(
            @Description("Makes the request safe to repeat: each task takes it once.") @Nullable
            String mutationId,

            @Description("Each as for `updateTask`. Cards reach a new column in this order.") @Nullable
            List<@NonNull UpdateTaskInput> updates,

            @Description("Tasks to put into the trash.") @Nullable
            List<@NonNull String> deleteIds,

            @Description("Tasks to bring back from the trash.") @Nullable
            List<@NonNull String> restoreIds) {}

    @Description("What became of each task of an edit of many.")
    @DefaultNonNull
    public record EditTasksReport(
            @Description("The tasks that are now as the edit asks.")
            List<@NonNull String> changedIds,

            @Description("The tasks that could not be changed.")
            List<@NonNull TaskRefusal> refusals) {}

    @Description("Why one task could not be changed.")
    @DefaultNonNull
    public record TaskRefusal(
            @Description("The task's id.") String taskId,

            @Description("The code of the error, such as notFound.")
            String code,

            @Description("Says what to do.") String message) {}

    @Input("DuplicateTaskInput")
    @Description("A task to copy.")
    @DefaultNonNull
    public record DuplicateTaskInput(
            @Description("The original's id.") String _id,

            @Description("The id for the copy, which makes the request safe to repeat.") @Nullable
            String copyId,

            @Description("The copy's name. The default is the original's.") @Nullable
            String name) {}

    private final MutinyTasksGrpc.MutinyTasksStub tasks;
    private final TaskAssembler assembler;

    ManyTasksApi(Channels channels, TaskAssembler assembler) {
        this.tasks = MutinyTasksGrpc.newMutinyStub(channels.tasks());
        this.assembler = assembler;
    }

    @Mutation
    @Description(
            "Changes, deletes or restores many tasks. One that cannot be changed is reported, and does not stop the others.")
    public Uni<EditTasksReport> editTasks(
            Context context, @Description("The tasks and their changes.") EditTasksInput data) {
        EditTasksRequest.Builder request = EditTasksRequest.newBuilder();
        Iterator<Set<String>> nulls = explicitNullsInEach(context, "updates").iterator();
        ifGiven(data.mutationId(), request::setMutationId);
        ifGiven(data.updates(), updates -> updates.forEach(update -> request.addUpdates(update.toProto(nulls.next()))));
        ifGiven(data.deleteIds(), request::addAllDeleteIds);
        ifGiven(data.restoreIds(), request::addAllRestoreIds);
        return on(context, tasks)
                .withDeadlineAfter(deadlineOf(request))
                .editTasks(request.build())
                .map(report -> new EditTasksReport(
                        report.getChangedIdsList(),
                        report.getRefusalsList().stream()
                                .map(refusal -> new TaskRefusal(
                                        refusal.getTaskId(),
                                        refusal.getFailure().getCode(),
                                        refusal.getFailure().getMessage()))
                                .toList()));
    }

    @Mutation
    @Description(
            "Copies a task with its checklist and sub-tasks, but without comments and relations. Null if there is no such task.")
    @Nullable
    public Uni<Task> duplicateTask(Context context, @Description("The task.") DuplicateTaskInput data) {
        DuplicateTaskRequest.Builder request = DuplicateTaskRequest.newBuilder().setId(data._id());
        ifGiven(data.copyId(), request::setCopyId);
        ifGiven(data.name(), request::setName);
        return assembler.maybe(context, patientlyOn(context, tasks).duplicateTask(request.build()));
    }

    /**
     * An ordinary call's 8 s and one more for each task, up to a minute, so that a small edit hears of an outage as soon
     * as any other. If the deadline passes, a repeat goes on where the call stopped.
     */
    private static Duration deadlineOf(EditTasksRequestOrBuilder request) {
        int taskCount = request.getUpdatesCount() + request.getDeleteIdsCount() + request.getRestoreIdsCount();
        return Duration.ofSeconds(Math.min(8 + taskCount, 60));
    }
}
