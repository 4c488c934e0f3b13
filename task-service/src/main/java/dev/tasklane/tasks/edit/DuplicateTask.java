package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.DuplicateTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Copies a task with its checklist and its sub-tasks, within its project. Comments, files, activity and relations stay behind. */
@Singleton
public class DuplicateTask {
    private final Tasks tasks;
    private final TaskTrees trees;
    private final CreateTask create;
    private final Visibilities visibilities;

    DuplicateTask(Tasks tasks, TaskTrees trees, CreateTask create, Visibilities visibilities) {
        this.tasks = tasks;
        this.trees = trees;
        this.create = create;
        this.visibilities = visibilities;
    }

    /** All of a task that a copy takes over. */
    public static Task.Builder contentOf(Task task) {
        return task.toBuilder()
                .clearNumber()
                .clearCommentCount()
                .clearAttachments()
                .clearCoverId()
                .clearWatcherIds()
                .addAllWatcherIds(task.getAssigneeIdsList())
                .clearSubtaskCount()
                .clearDoneSubtaskCount()
                .clearUpdatedAt();
    }

    /** The copies' ids follow from the first one's, so a repeat finishes what broke off and adds nothing else. */
    Optional<Task> run(Caller caller, DuplicateTaskRequest request) {
        Visibility visibility = visibilities.ofEditor(caller);
        String copyId = request.hasCopyId() ? Keys.checked("copyId", request.getCopyId()) : Keys.newId();
        Task original = tasks.view(visibility, request.getId())
                .filter(task -> !task.hasDeletedAt())
                .orElse(null);
        if (original == null) {
            return tasks.view(visibility, copyId);
        }
        Task copy = store(
                caller,
                contentOf(original)
                        .setId(copyId)
                        .setName(request.hasName() ? Limits.name(request.getName()) : original.getName()));
        UnaryOperator<String> idOfCopy = id -> id.equals(original.getId()) ? copyId : Keys.derived("copy", copyId, id);
        if (!copy.hasDeletedAt() && !copyId.equals(original.getId())) {
            trees.below(visibility, original).stream()
                    .flatMap(List::stream)
                    .map(StoredTask::task)
                    .filter(subtask -> subtask.getSerial() < copy.getSerial())
                    .forEach(subtask -> store(
                            caller,
                            contentOf(subtask)
                                    .setId(idOfCopy.apply(subtask.getId()))
                                    .setParentId(idOfCopy.apply(subtask.getParentId()))
                                    .clearProjectId()));
        }
        return tasks.view(visibility, copyId);
    }

    private Task store(Caller caller, Task.Builder draft) {
        return create.store(
                caller, visibilities.ofEditor(caller), draft.clearPosition(), Cause.FOLLOW_UP, (editor, task) -> {});
    }
}
