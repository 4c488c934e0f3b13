package dev.tasklane.tasks.trash;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Puts tasks into the trash, and brings them back. */
@Singleton
public class Trash {
    private final TaskWriter writer;
    private final Tasks tasks;
    private final Visibilities visibilities;

    Trash(TaskWriter writer, Tasks tasks, Visibilities visibilities) {
        this.writer = writer;
        this.tasks = tasks;
        this.visibilities = visibilities;
    }

    public boolean delete(Caller caller, DeleteTaskRequest request) {
        return writer.edit(
                        caller,
                        TaskWriter.Target.of(request.getId(), request.getMutationId()),
                        edit -> edit.set(TaskFields.DELETED_AT, edit.now()))
                .isPresent();
    }

    /** A task that is not in the trash is answered with as it is, so that the request can be repeated. */
    public Optional<Task> restore(Caller caller, RestoreTaskRequest request) {
        return writer.edit(
                        caller,
                        TaskWriter.Target.trashed(request.getId(), request.getMutationId()),
                        edit -> edit.set(TaskFields.DELETED_AT, null))
                .or(() -> {
                    Visibility visibility = visibilities.of(caller);
                    Optional<Task> task = tasks.view(visibility, request.getId());
                    task.ifPresent(found -> visibility.requireEdit(found.getProjectId()));
                    return task;
                });
    }
}
