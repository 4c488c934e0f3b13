package dev.tasklane.tasks.edit;

import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Moves a task to another status. */
@Singleton
class Stages {
    private final Successors successors;

    Stages(Successors successors) {
        this.successors = successors;
    }

    /**
     * False if the task has that status already.
     *
     * @param series as it will be after this edit
     */
    boolean moveTo(Edit edit, TaskStatus status, StoredTask.@Nullable Series series) {
        StoredTask task = edit.task();
        if (!edit.changes("status", Fields.spell(TaskStatus.forNumber(task.status())), Fields.spell(status))) {
            return false;
        }
        boolean completes = status == TaskStatus.TASK_STATUS_DONE;
        edit.store("status", status.getNumber());
        edit.store("completedAt", completes ? edit.now() : null);
        if (completes && series != null && !task.hasSuccessor()) {
            successors.add(edit, series);
        } else if (task.isDone() && task.hasSuccessor()) {
            successors.withdrawIfUntouched(edit);
        }
        return true;
    }
}
