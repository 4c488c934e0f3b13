package dev.tasklane.tasks.notice;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WatchTaskRequest;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Watchers;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Starts and stops watching a task. Seeing it is enough for that. */
@Singleton
class WatchTasks {
    private final TaskWriter writer;
    private final Visibilities visibilities;

    WatchTasks(TaskWriter writer, Visibilities visibilities) {
        this.writer = writer;
        this.visibilities = visibilities;
    }

    Optional<Task> set(Caller caller, WatchTaskRequest request) {
        caller.requireTokenThatMayWrite();
        String userId = caller.userId();
        Target target = Target.of(request.getTaskId(), request.getMutationId()).causedBy(Cause.WATCHING);
        try {
            return writer.editForUpkeep(caller.orgId(), userId, target, edit -> {
                        if (!visibilities.of(caller).sees(edit.before().getProjectId())) {
                            throw ErrorCode.NOT_FOUND.error();
                        }
                        edit.set(
                                TaskFields.WATCHER_IDS,
                                request.getIsWatching() ? with(edit.before(), userId) : without(edit.before(), userId));
                    })
                    .filter(task -> visibilities.of(caller).sees(task.getProjectId()));
        } catch (TasklaneException refused) {
            if (refused.code() != ErrorCode.NOT_FOUND) {
                throw refused;
            }
            return Optional.empty();
        }
    }

    /** Not in the edit that mentions them, which must not need auth-service to say whether they can see the task. */
    void addMentioned(Reader reader, Task task) {
        var unused = writer.editForUpkeep(
                reader.orgId(),
                reader.userId(),
                Target.of(task.getId()).causedBy(Cause.WATCHING),
                edit -> edit.set(TaskFields.WATCHER_IDS, Watchers.with(edit.before(), List.of(reader.userId()))));
    }

    private static List<String> with(Task task, String userId) {
        List<String> watchers = Watchers.with(task, List.of(userId));
        if (!watchers.contains(userId)) {
            throw invalidInput("taskId", "A task may have at most 200 watchers.");
        }
        return watchers;
    }

    private static List<String> without(Task task, String userId) {
        return task.getWatcherIdsList().stream()
                .filter(id -> !id.equals(userId))
                .toList();
    }
}
