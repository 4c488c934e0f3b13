package dev.tasklane.tasks.list;

import dev.tasklane.proto.Task;
import java.util.List;

/** The tasks of a page, in its order, and whether more follow. */
record Rows(List<Task> tasks, boolean hasMore) {
    int serializedSize() {
        return tasks.stream().mapToInt(Task::getSerializedSize).sum();
    }
}
