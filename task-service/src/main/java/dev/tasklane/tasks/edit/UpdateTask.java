package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.DESCRIPTION;
import static dev.tasklane.tasks.task.TaskFields.DUE_TIME;
import static dev.tasklane.tasks.task.TaskFields.DUE_TIME_ZONE;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import dev.tasklane.common.ImageTypes;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;

/** Changes the given fields of a task and no others, so that two people who edit different ones both win. */
@Singleton
class UpdateTask {
    private final TaskWriter writer;
    private final Subtasks subtasks;
    private final Consequences consequences;
    private final People people;
    private final Visibilities visibilities;
    private final Serials serials;

    UpdateTask(
            TaskWriter writer,
            Subtasks subtasks,
            Consequences consequences,
            People people,
            Visibilities visibilities,
            Serials serials) {
        this.writer = writer;
        this.subtasks = subtasks;
        this.consequences = consequences;
        this.people = people;
        this.visibilities = visibilities;
        this.serials = serials;
    }

    Optional<Task> run(Caller caller, UpdateTaskRequest request) {
        return run(
                new Teammates(caller, people, visibilities),
                Target.of(request.getId(), request.getMutationId()),
                request,
                serials::next);
    }

    /** The serial says where in a new column the task lands. */
    Optional<Task> run(Teammates teammates, Target target, UpdateTaskRequest request, LongSupplier serial) {
        AtomicBoolean hasMoved = new AtomicBoolean();
        return writer.edit(teammates.caller(), target, edit -> {
                    edit.setFrom(request);
                    refuseOverwrittenDescription(edit, request);
                    addAndRemoveLabels(edit, request);
                    addAndRemoveAssignees(edit, request);
                    completeOrReopen(edit, request);
                    requireImageAsCover(edit);
                    subtasks.followParent(
                            edit,
                            request.hasProjectId() || request.getClearList().contains(Clear.CLEAR_PROJECT));
                    edit.visibility().requireEdit(edit.task().getProjectId());
                    teammates.requireAssignable(edit.before().getAssigneeIdsList(), edit.task());
                    keepDueTimeOnItsDay(edit, request, teammates);
                    Placement.place(
                            edit,
                            request.hasColumnId()
                                    ? Placement.named(
                                            edit.visibility(),
                                            edit.task().getProjectId(),
                                            request.getColumnId(),
                                            request.hasStatus() ? request.getStatus() : null)
                                    : Placement.unnamed(edit),
                            serial.getAsLong());
                    hasMoved.set(edit.changes(POSITION));
                    consequences.follow(edit);
                })
                .map(task -> hasMoved.get() ? consequences.confirmColumn(teammates.caller(), task) : task);
    }

    private static void addAndRemoveAssignees(Edit edit, UpdateTaskRequest request) {
        List<String> after = new ArrayList<>(edit.before().getAssigneeIdsList());
        if (request.hasAssigneeId() || request.getClearList().contains(Clear.CLEAR_ASSIGNEE)) {
            after.clear();
        }
        if (request.hasAssigneeId()) {
            after.add(request.getAssigneeId());
        }
        after.removeAll(request.getRemoveAssigneeIdsList());
        after.addAll(request.getAddAssigneeIdsList());
        edit.set(ASSIGNEE_IDS, Limits.assigneeIds("addAssigneeIds", after));
    }

    private static void keepDueTimeOnItsDay(Edit edit, UpdateTaskRequest request, Teammates teammates) {
        if (request.hasDueTime()) {
            Limits.requireDayForDueTime(edit.task());
            edit.set(
                    DUE_TIME_ZONE,
                    request.hasDueTimeZone()
                            ? Limits.dueTimeZone(request.getDueTimeZone())
                            : teammates.callersTimeZone());
        } else if (request.hasDueTimeZone()) {
            throw invalidInput("dueTimeZone", "A dueTimeZone needs a dueTime beside it.");
        } else if (!edit.task().hasDueDate() || !edit.task().hasDueTime()) {
            edit.set(DUE_TIME, null);
            edit.set(DUE_TIME_ZONE, null);
        }
    }

    private static void requireImageAsCover(Edit edit) {
        TaskOrBuilder task = edit.task();
        if (task.hasCoverId()
                && task.getAttachmentsList().stream()
                        .noneMatch(file -> file.getId().equals(task.getCoverId())
                                && ImageTypes.ALL.contains(file.getContentType()))) {
            throw invalidInput("coverId", "The cover must be one of the task's images.");
        }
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
