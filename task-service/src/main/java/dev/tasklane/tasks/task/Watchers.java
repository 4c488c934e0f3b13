package dev.tasklane.tasks.task;

import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import java.util.List;
import java.util.stream.Stream;

/** Who hears of a task's comments, its completion and its reminder. */
public final class Watchers {
    public static final int MAX = 200;

    private Watchers() {}

    /** Those of the task, and then the others as far as there is room. */
    public static List<String> with(TaskOrBuilder task, List<String> others) {
        return Stream.concat(task.getWatcherIdsList().stream(), others.stream())
                .distinct()
                .limit(MAX)
                .toList();
    }

    public static void add(Task.Builder task, List<String> others) {
        TaskFields.WATCHER_IDS.set(task, with(task, others));
    }
}
