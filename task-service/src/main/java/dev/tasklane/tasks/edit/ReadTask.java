package dev.tasklane.tasks.edit;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSlice;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.relation.Relations;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One task, and its activity. */
@Singleton
class ReadTask {
    private final Tasks tasks;
    private final History history;
    private final Visibilities visibilities;
    private final Relations relations;

    ReadTask(Relations relations, Tasks tasks, History history, Visibilities visibilities) {
        this.relations = relations;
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
                .map(task -> activity(visibility, task, slice))
                .orElse(List.of());
    }

    /** Newest first. */
    private List<ActivityEntry> activity(Visibility visibility, StoredTask task, TaskSlice slice) {
        List<ActivityEntry> ofRelations = Lists.reverse(relations.activityOf(visibility, task.id()));
        if (ofRelations.isEmpty()) {
            return history.of(visibility, task, slice.getOffset(), slice.getLimit());
        }
        int upTo = IntMath.saturatedAdd(slice.getOffset(), slice.getLimit());
        return Stream.concat(ofRelations.stream(), history.of(visibility, task, 0, upTo).stream())
                .sorted(Comparator.comparingLong(ActivityEntry::at).reversed())
                .skip(slice.getOffset())
                .limit(slice.getLimit())
                .toList();
    }
}
