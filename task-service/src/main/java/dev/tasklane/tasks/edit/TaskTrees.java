package dev.tasklane.tasks.edit;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static dev.tasklane.tasks.task.TaskFields.DELETED_AT;
import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;
import static dev.tasklane.tasks.task.TaskFields.SUBTASK_COUNT;

import com.mongodb.client.model.Projections;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;

/** Reads the trees that tasks form with their sub-tasks. */
@Singleton
public class TaskTrees {
    /** Levels of sub-tasks below a task that has no parent. */
    static final int MAX_DEPTH = 5;

    /** A whole tree moves, and goes to the trash, in one transaction. */
    static final int MAX_SUBTASKS = 500;

    /** How many sub-tasks an import or a copy gives a parent in one transaction, which holds them with their texts. */
    public static final int SIBLINGS_AT_ONCE = 25;

    private static final Bson OUTLINE = TaskDocument.projection(List.of(), List.of(SUBTASK_COUNT, DELETED_AT));

    private final Tasks tasks;

    TaskTrees(Tasks tasks) {
        this.tasks = tasks;
    }

    /** The task, its parent, and so on to the top. */
    List<StoredTask> upFrom(Visibility visibility, StoredTask task) {
        List<StoredTask> line = new ArrayList<>(List.of(task));
        for (Task last = task.task(); last.hasParentId() && line.size() <= MAX_DEPTH; ) {
            StoredTask parent = tasks.load(visibility, last.getParentId()).orElse(null);
            if (parent == null) {
                break;
            }
            line.add(parent);
            last = parent.task();
        }
        return line;
    }

    /** These tasks and all that are above them, by id, each with only its parent's id. */
    Map<String, StoredTask> withAllAbove(Visibility visibility, Collection<String> ids) {
        Map<String, StoredTask> found = new HashMap<>();
        Collection<String> wanted = ids;
        for (int level = 0; level <= MAX_DEPTH && !wanted.isEmpty(); level++) {
            Map<String, StoredTask> more = tasks.peek(visibility, wanted, PARENT_ID);
            found.putAll(more);
            wanted = more.values().stream()
                    .map(task -> task.task().getParentId())
                    .filter(id -> !id.isEmpty() && !found.containsKey(id))
                    .collect(Collectors.toSet());
        }
        return found;
    }

    /** Its sub-tasks, level by level: those outside the trash or, if it is in the trash, those that went there with it. */
    List<List<StoredTask>> below(Visibility visibility, Task task) {
        return below(visibility, task, Projections.exclude(TaskDocument.WORDS));
    }

    /** The same as ids, which is all that the limits need. A full tree's texts can be 25 million characters. */
    List<List<String>> idsBelow(Visibility visibility, Task task) {
        return below(visibility, task, OUTLINE).stream()
                .map(level -> level.stream().map(StoredTask::id).toList())
                .toList();
    }

    private List<List<StoredTask>> below(Visibility visibility, Task task, Bson projection) {
        Bson alike = task.hasDeletedAt()
                ? and(eq(TaskDocument.IS_IN_TRASH, true), eq(DELETED_AT.path(), task.getDeletedAt()))
                : eq(TaskDocument.IS_IN_TRASH, false);
        List<List<StoredTask>> levels = new ArrayList<>();
        Set<String> met = new HashSet<>(Set.of(task.getId()));
        List<String> parentIds = mayHaveSubtasks(task) ? List.of(task.getId()) : List.of();
        while (!parentIds.isEmpty() && levels.size() < MAX_DEPTH) {
            List<StoredTask> level = tasks.scan(
                            visibility,
                            new Scan(
                                    and(in(PARENT_ID.path(), parentIds), alike),
                                    TaskIndex.BY_PARENT.hint(),
                                    task.getProjectId()))
                    .projection(projection)
                    .into(new ArrayList<>());
            // An imported file may have put a cycle into the trash.
            level.removeIf(subtask -> !met.add(subtask.id()));
            if (!level.isEmpty()) {
                levels.add(level);
            }
            parentIds = level.stream()
                    .filter(subtask -> mayHaveSubtasks(subtask.task()))
                    .map(StoredTask::id)
                    .toList();
        }
        return levels;
    }

    /** Those in the trash are not counted. */
    private static boolean mayHaveSubtasks(Task task) {
        return task.getSubtaskCount() > 0 || task.hasDeletedAt();
    }
}
