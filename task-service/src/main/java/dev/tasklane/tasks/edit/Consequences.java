package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** What follows, for other tasks, when a task changes its column, its project, its parent or its place in the trash. */
@Singleton
public class Consequences {
    private final TaskWriter writer;
    private final Successors successors;
    private final Subtasks subtasks;
    private final Visibilities visibilities;
    private final Serials serials;

    Consequences(
            TaskWriter writer, Successors successors, Subtasks subtasks, Visibilities visibilities, Serials serials) {
        this.writer = writer;
        this.successors = successors;
        this.subtasks = subtasks;
        this.visibilities = visibilities;
        this.serials = serials;
    }

    /** To be called when the edit has all its own changes. */
    void follow(Edit edit) {
        if (!edit.task().hasDeletedAt()) {
            successors.followStatus(edit);
        }
        subtasks.takeAlong(edit);
        subtasks.recount(edit);
    }

    /**
     * For a task that was just written. If its column was deleted or changed meanwhile, the cards may have been moved
     * on before this one arrived, so it follows them now.
     */
    Task confirmColumn(Caller caller, Task task) {
        return confirmColumn(visibilities.forUpkeep(caller.orgId(), caller.userId()), task);
    }

    /** The same for several, with one look at the projects. */
    void confirmColumns(Caller caller, List<Task> written) {
        Visibility upkeep = visibilities.forUpkeep(caller.orgId(), caller.userId());
        written.forEach(task -> confirmColumn(upkeep, task));
    }

    private Task confirmColumn(Visibility upkeep, Task task) {
        if (upkeep.boardOf(task.getProjectId()).holds(task)) {
            return task;
        }
        return followColumn(
                        upkeep.orgId(),
                        upkeep.userId(),
                        new Target(task.getId(), "", task.hasDeletedAt(), Cause.FOLLOW_UP),
                        serials.next())
                .filter(moved -> moved.getProjectId().equals(task.getProjectId()))
                .orElse(task);
    }

    /** Puts a card where its column's cards belong now. The serial orders it among others that arrive there. */
    public Optional<Task> followColumn(String orgId, String actorId, Target target, long serial) {
        return writer.editForUpkeep(orgId, actorId, target, edit -> {
            Placement.place(edit, Placement.unnamed(edit), serial);
            follow(edit);
        });
    }
}
