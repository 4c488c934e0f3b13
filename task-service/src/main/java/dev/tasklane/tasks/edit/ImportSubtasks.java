package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;

/** Puts imported tasks under their parent, many to a transaction, under the rules that hold for one. */
@Singleton
public class ImportSubtasks {
    private final TaskWriter writer;
    private final Tasks tasks;
    private final Subtasks subtasks;

    ImportSubtasks(TaskWriter writer, Tasks tasks, Subtasks subtasks) {
        this.writer = writer;
        this.tasks = tasks;
        this.subtasks = subtasks;
    }

    /** All or none, apart from those that have a parent already or that someone has edited since they were imported. */
    public void attach(Caller caller, List<String> taskIds, String parentId) {
        // Any one that is outside the trash can lead the edit. The parent must not, or it would count as edited.
        for (String leadingId : taskIds) {
            if (attachLedBy(caller, leadingId, taskIds, parentId)) {
                return;
            }
        }
    }

    private boolean attachLedBy(Caller caller, String leadingId, List<String> taskIds, String parentId) {
        return writer.edit(caller, Target.of(leadingId).causedBy(Cause.IMPORT), edit -> {
                    List<StoredTask> all = tasks.load(edit.visibility(), taskIds);
                    // A new primary may miss a task for a moment. Only the leading one's absence is confirmed.
                    if (all.size() < taskIds.size()) {
                        throw Visibility.noSuchTask();
                    }
                    List<StoredTask> waiting =
                            all.stream().filter(ImportSubtasks::waitsForParent).toList();
                    if (!waiting.isEmpty()) {
                        subtasks.putUnder(edit, parentId, waiting);
                        subtasks.recount(edit);
                    }
                })
                .isPresent();
    }

    private static boolean waitsForParent(StoredTask task) {
        return task.imported()
                && task.seen().isEmpty()
                && !task.isInTrash()
                && !task.task().hasParentId();
    }
}
