package dev.tasklane.tasks.edit;

import static dev.tasklane.tasks.task.TaskFields.DELETED_AT;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Puts tasks into the trash with their sub-tasks, and brings them back. */
@Singleton
class Trash {
    private final TaskWriter writer;
    private final Tasks tasks;
    private final Subtasks subtasks;
    private final Placement placement;
    private final Consequences consequences;
    private final Visibilities visibilities;

    Trash(
            TaskWriter writer,
            Tasks tasks,
            Subtasks subtasks,
            Placement placement,
            Consequences consequences,
            Visibilities visibilities) {
        this.writer = writer;
        this.tasks = tasks;
        this.subtasks = subtasks;
        this.placement = placement;
        this.consequences = consequences;
        this.visibilities = visibilities;
    }

    boolean delete(Caller caller, String id, String mutationId) {
        return writer.edit(caller, Target.of(id, mutationId), edit -> {
                    edit.set(DELETED_AT, edit.now());
                    consequences.follow(edit);
                })
                .isPresent();
    }

    /** A task that is not in the trash is answered with as it is, so that the request can be repeated. */
    Optional<Task> restore(Caller caller, String id, String mutationId) {
        return writer.edit(caller, Target.trashed(id, mutationId), edit -> {
                    edit.set(DELETED_AT, null);
                    subtasks.rejoinParent(edit);
                    placement.place(edit);
                    consequences.follow(edit);
                })
                .or(() -> {
                    Visibility visibility = visibilities.of(caller);
                    Optional<Task> task = tasks.view(visibility, id);
                    task.ifPresent(found -> visibility.requireEdit(found.getProjectId()));
                    return task;
                });
    }
}
