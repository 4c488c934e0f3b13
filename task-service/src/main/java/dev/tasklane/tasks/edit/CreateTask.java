package dev.tasklane.tasks.edit;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Creates a task at the bottom of its column. An id that exists already gets that task back, unchanged. */
@Singleton
class CreateTask {
    private final TaskWriter writer;
    private final Tasks tasks;
    private final Visibilities visibilities;
    private final Assignees assignees;
    private final Serials serials;
    private final Clock clock;

    CreateTask(
            TaskWriter writer,
            Tasks tasks,
            Visibilities visibilities,
            Assignees assignees,
            Serials serials,
            Clock clock) {
        this.writer = writer;
        this.tasks = tasks;
        this.visibilities = visibilities;
        this.assignees = assignees;
        this.serials = serials;
        this.clock = clock;
    }

    Task run(Caller caller, CreateTaskRequest request) {
        Visibility visibility = visibilities.ofEditor(caller);
        StoredTask task = newTask(caller, request);
        try {
            visibility.requireEdit(task.projectId());
            assignees.require(caller, task.task());
            if (!writer.create(visibility, task)) {
                throw Visibility.idIsTaken();
            }
            return task.task();
        } catch (TasklaneException refused) {
            // A repeat succeeds, even if its assignee has left since the first time.
            return tasks.view(visibility, task.id()).orElseThrow(() -> refused);
        }
    }

    private StoredTask newTask(Caller caller, CreateTaskRequest request) {
        String id = request.hasId() ? Keys.checked("_id", request.getId()) : Keys.newId();
        Task.Builder draft =
                TaskFields.givenIn(request).setOrgId(caller.orgId()).setId(id).setCreatedAt(clock.millis());
        if (!request.hasStatus()) {
            draft.setStatus(TaskStatus.TASK_STATUS_TODO);
        }
        List<ActivityEntry> activity = List.of(ActivityEntry.created(caller.userId(), draft.getCreatedAt()));
        return StoredTask.of(
                draft.build(),
                new StoredTask.Origin(
                        caller.userId(), serials.next(), TaskFields.DUE_DATE.in(draft), activity, false, false));
    }
}
