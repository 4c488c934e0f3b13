package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.Position;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEditor;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Drops a card into a column of its project. Only that card is written. */
@Singleton
class MoveTask {
    private final TaskEditor editor;
    private final Tasks tasks;
    private final Stages stages;
    private final Serials serials;

    MoveTask(TaskEditor editor, Tasks tasks, Stages stages, Serials serials) {
        this.editor = editor;
        this.tasks = tasks;
        this.stages = stages;
        this.serials = serials;
    }

    Optional<Task> run(Caller caller, MoveTaskRequest request) {
        return editor.edit(caller, TaskEditor.Target.of(request.getId(), request.getMutationId()), edit -> {
            TaskStatus column = Fields.status(request.getStatus());
            stages.moveTo(edit, column, edit.task().series());
            edit.store(
                    "position", place(edit.task(), column, request).orElseGet(() -> Position.bottom(serials.next())));
        });
    }

    /** Empty for the bottom. */
    private Optional<String> place(StoredTask task, TaskStatus column, MoveTaskRequest request) {
        if (!request.hasAfterId()) {
            return tasks.positionBelow(task, column, null).map(first -> Position.between(null, first));
        }
        return tasks.view(task.orgId(), request.getAfterId())
                .filter(above -> above.getStatus() == column
                        && above.getProjectId().equals(task.projectId())
                        && !above.hasDeletedAt())
                .map(Task::getPosition)
                .flatMap(
                        above -> tasks.positionBelow(task, column, above).map(below -> Position.between(above, below)));
    }
}
