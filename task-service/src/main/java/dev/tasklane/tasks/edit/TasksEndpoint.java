package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.ActivityList;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.DeleteChecklistItemRequest;
import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.DuplicateTaskRequest;
import dev.tasklane.proto.EditTasksReport;
import dev.tasklane.proto.EditTasksRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskSlice;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.list.ListTasks;
import dev.tasklane.tasks.task.ActivityEntry;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.Function;

@GrpcService
class TasksEndpoint implements dev.tasklane.proto.Tasks {
    private final Calls calls;
    private final ReadTask read;
    private final ListTasks list;
    private final CreateTask create;
    private final UpdateTask update;
    private final MoveTask move;
    private final Trash trash;
    private final EditChecklist checklist;
    private final EditTasks many;
    private final DuplicateTask duplicate;

    TasksEndpoint(
            DuplicateTask duplicate,
            EditTasks many,
            Calls calls,
            ReadTask read,
            ListTasks list,
            CreateTask create,
            UpdateTask update,
            MoveTask move,
            Trash trash,
            EditChecklist checklist) {
        this.duplicate = duplicate;
        this.many = many;
        this.calls = calls;
        this.read = read;
        this.list = list;
        this.create = create;
        this.update = update;
        this.move = move;
        this.trash = trash;
        this.checklist = checklist;
    }

    @Override
    public Uni<MaybeTask> getTask(Id request) {
        return maybe(caller -> read.byId(caller, request.getId()));
    }

    @Override
    public Uni<TaskPage> listTasks(ListTasksRequest request) {
        return calls.asCaller(caller -> list.run(caller, request));
    }

    @Override
    public Uni<ActivityList> listActivity(TaskSlice request) {
        return calls.asCaller(caller -> ActivityList.newBuilder()
                .addAllEntries(read.activity(caller, request).stream()
                        .map(ActivityEntry::toProto)
                        .toList())
                .build());
    }

    @Override
    public Uni<Task> createTask(CreateTaskRequest request) {
        return calls.asCaller(caller -> create.run(caller, request));
    }

    @Override
    public Uni<MaybeTask> updateTask(UpdateTaskRequest request) {
        return maybe(caller -> update.run(caller, request));
    }

    @Override
    public Uni<MaybeTask> moveTask(MoveTaskRequest request) {
        return maybe(caller -> move.run(caller, request));
    }

    @Override
    public Uni<Found> deleteTask(DeleteTaskRequest request) {
        return calls.findAsCaller(caller -> trash.delete(caller, request.getId(), request.getMutationId()));
    }

    @Override
    public Uni<MaybeTask> restoreTask(RestoreTaskRequest request) {
        return maybe(caller -> trash.restore(caller, request.getId(), request.getMutationId()));
    }

    @Override
    public Uni<EditTasksReport> editTasks(EditTasksRequest request) {
        return calls.asCaller(caller -> many.run(caller, request));
    }

    @Override
    public Uni<MaybeTask> duplicateTask(DuplicateTaskRequest request) {
        return maybe(caller -> duplicate.run(caller, request));
    }

    @Override
    public Uni<MaybeTask> setChecklistItem(SetChecklistItemRequest request) {
        return maybe(caller -> checklist.set(caller, request));
    }

    @Override
    public Uni<MaybeTask> deleteChecklistItem(DeleteChecklistItemRequest request) {
        return maybe(caller -> checklist.delete(caller, request));
    }

    private Uni<MaybeTask> maybe(Function<Caller, Optional<Task>> body) {
        return calls.asCaller(caller -> body.apply(caller)
                .map(task -> MaybeTask.newBuilder().setTask(task).build())
                .orElse(MaybeTask.getDefaultInstance()));
    }
}
