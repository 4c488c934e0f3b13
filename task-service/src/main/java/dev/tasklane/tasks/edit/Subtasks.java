package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskFields.DELETED_AT;
import static dev.tasklane.tasks.task.TaskFields.DONE_SUBTASK_COUNT;
import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.SUBTASK_COUNT;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Keeps sub-tasks in their parent's project, without a cycle and within the limits, and their parents' counts right.
 *
 * <p>Giving a task a parent also writes every task above it. Two changes that would together form a cycle, or pass a
 * limit, therefore write the same task, and the later one is worked out again and refused.
 */
@Singleton
class Subtasks {
    private final Tasks tasks;
    private final TaskTrees trees;
    private final Placement placement;

    Subtasks(Tasks tasks, TaskTrees trees, Placement placement) {
        this.tasks = tasks;
        this.trees = trees;
        this.placement = placement;
    }

    static void requireSameProject(TaskOrBuilder task, Task parent) {
        if (!task.getProjectId().equals(parent.getProjectId())) {
            throw invalidInput("parentId", "A sub-task must be in the same project as its parent.");
        }
    }

    /** A task with a new parent goes to that one's project. A sub-task that leaves the project by itself has no parent any more. */
    void followParent(Edit edit, boolean namesProject) {
        if (edit.changes(PARENT_ID) && edit.task().hasParentId()) {
            StoredTask parent = liveTask(edit.visibility(), edit.task().getParentId());
            if (namesProject) {
                requireSameProject(edit.task(), parent.task());
            }
            edit.set(PROJECT_ID, parent.projectId());
            makeRoom(edit, parent, List.of(edit.before()));
        } else if (edit.changes(PROJECT_ID)) {
            edit.set(PARENT_ID, null);
        }
    }

    /** A sub-task comes back from the trash under its parent if it still can, and else as a task of its own. */
    void rejoinParent(Edit edit) {
        if (edit.task().hasParentId() && !tryToMakeRoom(edit, List.of(edit.before()))) {
            edit.set(PARENT_ID, null);
        }
    }

    /** Whether those tasks can be under the parent of the edit's task. */
    boolean tryToMakeRoom(Edit edit, List<Task> arriving) {
        try {
            StoredTask parent = liveTask(edit.visibility(), edit.task().getParentId());
            requireSameProject(edit.task(), parent.task());
            makeRoom(edit, parent, arriving);
            return true;
        } catch (TasklaneException impossible) {
            return false;
        }
    }

    /** Gives tasks of the parent's project that parent, in one transaction with the edit. */
    void putUnder(Edit edit, String parentId, List<StoredTask> children) {
        StoredTask parent = liveTask(edit.visibility(), parentId);
        children.forEach(child -> requireSameProject(child.task(), parent.task()));
        makeRoom(edit, parent, children.stream().map(StoredTask::task).toList());
        children.forEach(child -> edit.alsoEdit(child).set(PARENT_ID, parentId));
    }

    /** Refuses tasks, with the sub-tasks that they bring along, unless all fit under that parent. */
    void makeRoom(Edit edit, StoredTask parent, List<Task> arriving) {
        List<StoredTask> above = trees.upFrom(edit.visibility(), parent);
        Set<String> inTree = arriving.stream().map(Task::getId).collect(Collectors.toCollection(HashSet::new));
        if (above.stream().map(StoredTask::id).anyMatch(inTree::contains)) {
            throw invalidInput("parentId", "A task cannot be a sub-task of itself, or of one of its own sub-tasks.");
        }
        for (Task task : arriving) {
            List<List<String>> levels = trees.idsBelow(edit.visibility(), task);
            if (above.size() + levels.size() > TaskTrees.MAX_DEPTH) {
                throw invalidInput("parentId", "Sub-tasks may be at most 5 deep.");
            }
            levels.forEach(inTree::addAll);
        }
        inTree.addAll(idsBelowTop(edit.visibility(), above));
        requireTreeMayHold(inTree.size());
        above.forEach(edit::alsoEdit);
    }

    /** For new sub-tasks that will come in several transactions, so that they are refused before the first. */
    void requireRoomUnder(Visibility visibility, String parentId, int count) {
        List<StoredTask> above = trees.upFrom(visibility, liveTask(visibility, parentId));
        requireTreeMayHold(idsBelowTop(visibility, above).size() + count);
    }

    /** Sub-tasks go along to another project, into the trash and out of it. */
    void takeAlong(Edit edit) {
        if (!edit.changes(PROJECT_ID) && !edit.changes(DELETED_AT)) {
            return;
        }
        trees.below(edit.visibility(), edit.before()).stream()
                .flatMap(List::stream)
                // An import does not count what it puts into the trash. Those that are too many stay there.
                .limit(edit.before().hasDeletedAt() ? TaskTrees.MAX_SUBTASKS : Long.MAX_VALUE)
                .map(edit::alsoEdit)
                .forEach(subtask -> {
                    subtask.set(PROJECT_ID, PROJECT_ID.in(edit.task()));
                    subtask.set(DELETED_AT, DELETED_AT.in(edit.task()));
                    placement.place(subtask);
                });
    }

    /** To be called last, when all tasks of the transaction have their changes. */
    void recount(Edit edit) {
        Map<String, Progress> changes = new HashMap<>();
        edit.forEachChange((before, after) -> {
            changes.merge(before.getParentId(), Progress.of(before, -1), Progress::plus);
            changes.merge(after.getParentId(), Progress.of(after, 1), Progress::plus);
        });
        changes.values().removeIf(Progress.NONE::equals);
        changes.forEach((parentId, change) -> edit.editOf(parentId)
                .or(() -> tasks.load(edit.visibility(), parentId).map(edit::alsoEdit))
                .ifPresent(parent -> {
                    parent.set(SUBTASK_COUNT, parent.task().getSubtaskCount() + change.all());
                    parent.set(DONE_SUBTASK_COUNT, parent.task().getDoneSubtaskCount() + change.done());
                }));
    }

    private List<String> idsBelowTop(Visibility visibility, List<StoredTask> upToTop) {
        return trees.idsBelow(visibility, upToTop.get(upToTop.size() - 1).task()).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static void requireTreeMayHold(int subtasks) {
        if (subtasks > TaskTrees.MAX_SUBTASKS) {
            throw invalidInput("parentId", "A task may have at most 500 sub-tasks, on all levels together.");
        }
    }

    private StoredTask liveTask(Visibility visibility, String id) {
        return tasks.load(visibility, id).filter(task -> !task.isInTrash()).orElseThrow(Visibility::noSuchTask);
    }

    /** What sub-tasks add to their parent's counts. */
    private record Progress(int all, int done) {
        static final Progress NONE = new Progress(0, 0);

        static Progress of(Task task, int sign) {
            return task.hasParentId() && !task.hasDeletedAt()
                    ? new Progress(sign, task.getStatus() == TaskStatus.TASK_STATUS_DONE ? sign : 0)
                    : NONE;
        }

        Progress plus(Progress other) {
            return new Progress(all + other.all, done + other.done);
        }
    }
}
