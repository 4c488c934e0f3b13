package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;
import static dev.tasklane.tasks.task.TaskFields.DESCRIPTION;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Position;
import dev.tasklane.tasks.task.TaskWriter;
import jakarta.inject.Singleton;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Changes the given fields of a task and no others, so that two people who edit different ones both win. */
@Singleton
class UpdateTask {
    private final TaskWriter writer;
    private final Assignees assignees;
    private final Successors successors;
    private final Serials serials;

    UpdateTask(TaskWriter writer, Assignees assignees, Successors successors, Serials serials) {
        this.writer = writer;
        this.assignees = assignees;
        this.successors = successors;
        this.serials = serials;
    }

    Optional<Task> run(Caller caller, UpdateTaskRequest request) {
        return writer.edit(caller, TaskWriter.Target.of(request.getId(), request.getMutationId()), edit -> {
            edit.setFrom(request);
            refuseOverwrittenDescription(edit, request);
            addAndRemoveLabels(edit, request);
            completeOrReopen(edit, request);
            edit.visibility().requireEdit(edit.task().getProjectId());
            if (edit.changes(ASSIGNEE_ID)) {
                assignees.require(caller, edit.task());
            }
            if (edit.changes(PROJECT_ID) || edit.changes(STATUS)) {
                edit.set(POSITION, Position.bottom(serials.next()));
            }
            successors.followStatus(edit);
        });
    }

    private static void refuseOverwrittenDescription(Edit edit, UpdateTaskRequest request) {
        if (edit.changes(DESCRIPTION)
                && request.hasPreviousDescription()
                && !request.getPreviousDescription().equals(edit.before().getDescription())) {
            throw ErrorCode.CONFLICT.error(
                    "Someone changed the description while you were editing it. Merge the two and save again.");
        }
    }

    private static void addAndRemoveLabels(Edit edit, UpdateTaskRequest request) {
        List<String> before = edit.before().getLabelsList();
        Set<String> after = new LinkedHashSet<>(before);
        request.getRemoveLabelsList().forEach(label -> after.remove(label.strip()));
        after.addAll(Limits.labels("addLabels", request.getAddLabelsList()));
        if (!after.equals(Set.copyOf(before))) {
            edit.set(LABELS, Limits.labels("addLabels", after));
        }
    }

    private static void completeOrReopen(Edit edit, UpdateTaskRequest request) {
        boolean isDone = edit.task().getStatus() == TaskStatus.TASK_STATUS_DONE;
        if (!request.hasIsCompleted() || request.getIsCompleted() == isDone) {
            return;
        }
        if (request.hasStatus()) {
            throw invalidInput(
                    "isCompleted", "isCompleted is true exactly when the status is done. Send only one of the two.");
        }
        edit.set(STATUS, request.getIsCompleted() ? TaskStatus.TASK_STATUS_DONE : TaskStatus.TASK_STATUS_TODO);
    }
}
