package dev.tasklane.tasks.list;

import dev.tasklane.proto.Task;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskFields;
import java.util.List;

/**
 * Two reads of a task that have the same stamp have the same content.
 *
 * @param version rises with every edit
 * @param serial tells a task from one that had its id before, and was deleted for good
 * @param number is given to a task of format 1 without an edit
 */
record Stamp(String id, long version, long serial, long number) {
    static final List<TaskField<?>> FIELDS =
            List.of(TaskFields.ID, TaskFields.VERSION, TaskFields.SERIAL, TaskFields.NUMBER);

    static Stamp of(Task task) {
        return new Stamp(task.getId(), task.getVersion(), task.getSerial(), task.getNumber());
    }
}
