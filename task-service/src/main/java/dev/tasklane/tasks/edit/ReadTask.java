package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSlice;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** One task, and its activity. */
@Singleton
class ReadTask {
    private final Tasks tasks;
    private final History history;
    private final Visibilities visibilities;

    ReadTask(Tasks tasks, History history, Visibilities visibilities) {
        this.tasks = tasks;
        this.history = history;
        this.visibilities = visibilities;
    }

    /** Only a list finds a task in the trash. */
    Optional<Task> byId(Caller caller, String id) {
        return tasks.view(visibilities.of(caller), id).filter(task -> !task.hasDeletedAt());
    }

    List<ActivityEntry> activity(Caller caller, TaskSlice slice) {
        Limits.checkSlice(slice);
        Visibility visibility = visibilities.of(caller);
        return tasks.load(visibility, slice.getTaskId())
                .map(task -> history.of(visibility, task, slice.getOffset(), slice.getLimit()))
                .orElse(List.of());
    }
}
