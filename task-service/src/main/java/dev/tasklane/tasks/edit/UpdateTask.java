package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.notice.TaskNotices;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.Position;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEditor;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes the given fields of a task and no others, so that two people who edit different ones both win. */
@Singleton
class UpdateTask {
    private final TaskEditor editor;
    private final Projects projects;
    private final People people;
    private final Stages stages;
    private final TaskNotices notices;
    private final Serials serials;

    UpdateTask(
            TaskEditor editor, Projects projects, People people, Stages stages, TaskNotices notices, Serials serials) {
        this.editor = editor;
        this.projects = projects;
        this.people = people;
        this.stages = stages;
        this.notices = notices;
        this.serials = serials;
    }

    Optional<Task> run(Caller caller, UpdateTaskRequest request) {
        return editor.edit(caller, TaskEditor.Target.of(request.getId(), request.getMutationId()), edit -> {
            texts(edit, request);
            priority(edit, request);
            labels(edit, request);
            assignee(edit, request, caller);
            reminder(edit, request);
            StoredTask.Series series = schedule(edit, request);
            boolean changesProject = project(edit, request);
            boolean changesStatus = stages.moveTo(edit, status(edit.task(), request), series);
            if (changesProject || changesStatus) {
                edit.store("position", Position.bottom(serials.next()));
            }
        });
    }

    private static void texts(Edit edit, UpdateTaskRequest request) {
        StoredTask task = edit.task();
        String name = request.hasName() ? Fields.name(request.getName()) : task.name();
        String description =
                request.hasDescription() ? Fields.description(request.getDescription()) : task.description();
        if (edit.changes("name", task.name(), name)) {
            edit.store("name", name);
            edit.store("sortName", StoredTask.sortName(name));
            edit.store("words", Words.stored(name, description));
        }
        if (edit.changes("description", task.description(), description)) {
            if (request.hasPreviousDescription()
                    && !request.getPreviousDescription().equals(task.description())) {
                throw ErrorCode.CONFLICT.error(
                        "Someone changed the description while you were editing it. Merge the two and save again.");
            }
            edit.store("description", description);
            edit.store("words", Words.stored(name, description));
        }
    }

    private static void priority(Edit edit, UpdateTaskRequest request) {
        if (request.hasPriority()
                && edit.changes(
                        "priority",
                        Fields.spell(Priority.forNumber(edit.task().priority())),
                        Fields.spell(request.getPriority()))) {
            edit.store("priority", request.getPriority().getNumber());
        }
    }

    private static void labels(Edit edit, UpdateTaskRequest request) {
        List<String> before = edit.task().labels();
        Set<String> after = new LinkedHashSet<>(before);
        request.getRemoveLabelsList().forEach(label -> after.remove(label.strip()));
        after.addAll(Fields.labels("addLabels", request.getAddLabelsList()));
        if (!after.equals(Set.copyOf(before))) {
            edit.store("labels", Fields.labels("addLabels", after));
            edit.record("labels", missingFrom(after, before), missingFrom(before, after));
        }
    }

    private void assignee(Edit edit, UpdateTaskRequest request, Caller caller) {
        String before = edit.task().assigneeId();
        String after = request.hasAssigneeId()
                ? request.getAssigneeId()
                : unlessCleared(request, Clear.CLEAR_ASSIGNEE, before);
        if (edit.changes("assigneeId", before, after)) {
            edit.store("assigneeId", after);
            if (after != null && !after.equals(caller.userId())) {
                people.requireMember(caller, after);
                edit.then((session, task) -> notices.assigned(session, task, caller.userId()));
            }
        }
    }

    private void reminder(Edit edit, UpdateTaskRequest request) {
        Long before = Optional.ofNullable(edit.task().reminder())
                .map(StoredTask.Reminder::at)
                .orElse(null);
        Long after = request.hasRemindAt()
                ? Long.valueOf(Fields.instant("remindAt", request.getRemindAt()))
                : unlessCleared(request, Clear.CLEAR_REMIND_AT, before);
        if (edit.changes("remindAt", before, after)) {
            edit.store("reminder", after == null ? null : new StoredTask.Reminder(after, edit.actorId()));
            if (after != null) {
                edit.then(notices::scheduleReminder);
            }
        }
    }

    /** A new due date or rule starts the series anew. Answers with the series that the task then has. */
    private static StoredTask.@Nullable Series schedule(Edit edit, UpdateTaskRequest request) {
        String dueBefore = edit.task().dueDate().orElse(null);
        String due = request.hasDueDate()
                ? Fields.day("dueDate", request.getDueDate())
                : unlessCleared(request, Clear.CLEAR_DUE_DATE, dueBefore);
        String ruleBefore = Optional.ofNullable(edit.task().series())
                .map(StoredTask.Series::rule)
                .orElse(null);
        String rule = request.hasRecurrence()
                ? new Rule(request.getRecurrence()).text()
                : unlessCleared(request, Clear.CLEAR_RECURRENCE, ruleBefore);
        boolean changesDue = edit.changes("dueDate", dueBefore, due);
        boolean changesRule = edit.changes("recurrence", ruleBefore, rule);
        if (!changesDue && !changesRule) {
            return edit.task().series();
        }
        StoredTask.Series series = rule == null ? null : new StoredTask.Series(rule, due);
        edit.store("due", Objects.requireNonNullElse(due, StoredTask.NO_DUE_DATE));
        edit.store("series", series);
        return series;
    }

    private boolean project(Edit edit, UpdateTaskRequest request) {
        String before = edit.task().projectId().isEmpty() ? null : edit.task().projectId();
        String after =
                request.hasProjectId() ? request.getProjectId() : unlessCleared(request, Clear.CLEAR_PROJECT, before);
        boolean changes = edit.changes("projectId", before, after);
        if (changes) {
            edit.store(
                    "projectId",
                    after == null
                            ? ""
                            : projects.require(edit.task().orgId(), after).id());
        }
        return changes;
    }

    private static TaskStatus status(StoredTask task, UpdateTaskRequest request) {
        TaskStatus status =
                request.hasStatus() ? Fields.status(request.getStatus()) : TaskStatus.forNumber(task.status());
        if (!request.hasIsCompleted() || request.getIsCompleted() == (status == TaskStatus.TASK_STATUS_DONE)) {
            return status;
        }
        if (request.hasStatus()) {
            throw invalidInput(
                    "isCompleted", "isCompleted is true exactly when the status is done. Send only one of the two.");
        }
        return request.getIsCompleted() ? TaskStatus.TASK_STATUS_DONE : TaskStatus.TASK_STATUS_TODO;
    }

    private static <T> @Nullable T unlessCleared(UpdateTaskRequest request, Clear field, @Nullable T value) {
        return request.getClearList().contains(field) ? null : value;
    }

    private static @Nullable String missingFrom(Collection<String> these, Collection<String> labels) {
        List<String> missing =
                labels.stream().filter(label -> !these.contains(label)).toList();
        return missing.isEmpty() ? null : String.join(", ", missing);
    }
}
