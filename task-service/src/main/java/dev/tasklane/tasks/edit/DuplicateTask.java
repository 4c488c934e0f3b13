package dev.tasklane.tasks.edit;

import com.google.common.collect.Lists;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Copies a task with its checklist and its sub-tasks, within its project. Comments, files, activity and relations stay behind. */
@Singleton
public class DuplicateTask {
    private final Tasks tasks;
    private final TaskTrees trees;
    private final Subtasks subtasks;
    private final CreateTask create;
    private final Visibilities visibilities;

    DuplicateTask(Tasks tasks, TaskTrees trees, Subtasks subtasks, CreateTask create, Visibilities visibilities) {
        this.tasks = tasks;
        this.trees = trees;
        this.subtasks = subtasks;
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
        List<Task> below = trees.below(visibility, original).stream()
                .flatMap(List::stream)
                .map(StoredTask::task)
                .toList();
        Task.Builder draft = contentOf(original)
                .setId(copyId)
                .setName(request.hasName() ? Limits.name(request.getName()) : original.getName())
                .clearPosition();
        Task copy = create.store(caller, visibility, draft, Cause.FOLLOW_UP, (editor, task) -> {
            if (task.hasParentId()) {
                subtasks.requireRoomUnder(editor, task.getParentId(), 1 + below.size());
            }
        });
        if (!copy.hasDeletedAt() && !copyId.equals(original.getId())) {
            copySubtasks(caller, original, below, copy);
        }
        return tasks.view(visibility, copyId);
    }

    /** The sub-tasks come level by level, so that each one's parent is copied before it. */
    private void copySubtasks(Caller caller, Task original, List<Task> below, Task copy) {
        UnaryOperator<String> idOfCopy =
                id -> id.equals(original.getId()) ? copy.getId() : Keys.derived("copy", copy.getId(), id);
        Map<String, List<Task>> draftsByParent = below.stream()
                .filter(subtask -> subtask.getSerial() < copy.getSerial())
                .map(subtask -> contentOf(subtask)
                        .setId(idOfCopy.apply(subtask.getId()))
                        .setParentId(idOfCopy.apply(subtask.getParentId()))
                        .clearProjectId()
                        .clearPosition()
                        .build())
                .collect(Collectors.groupingBy(Task::getParentId, LinkedHashMap::new, Collectors.toList()));
        draftsByParent.forEach((parentId, drafts) -> Lists.partition(drafts, TaskTrees.SIBLINGS_AT_ONCE)
                .forEach(siblings -> create.storeSiblings(caller, parentId, siblings)));
    }
}
