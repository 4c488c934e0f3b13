package dev.tasklane.tasks.edit;

import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;

import com.google.common.collect.Lists;
import com.mongodb.MongoWriteException;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.store.MongoFailures;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskNumbers;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.task.Watchers;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;

/** Creates a task at the bottom of its column. An id that exists already gets that task back, unchanged. */
@Singleton
class CreateTask {
    private final TaskWriter writer;
    private final Tasks tasks;
    private final TaskNumbers numbers;
    private final Subtasks subtasks;
    private final Consequences consequences;
    private final Visibilities visibilities;
    private final People people;
    private final Serials serials;
    private final Clock clock;

    CreateTask(
            TaskWriter writer,
            Tasks tasks,
            TaskNumbers numbers,
            Subtasks subtasks,
            Consequences consequences,
            Visibilities visibilities,
            People people,
            Serials serials,
            Clock clock) {
        this.writer = writer;
        this.tasks = tasks;
        this.numbers = numbers;
        this.subtasks = subtasks;
        this.consequences = consequences;
        this.visibilities = visibilities;
        this.people = people;
        this.serials = serials;
        this.clock = clock;
    }

    Task run(Caller caller, CreateTaskRequest request) {
        Visibility visibility = visibilities.ofEditor(caller);
        Task.Builder draft = TaskFields.givenIn(request)
                .setId(request.hasId() ? Keys.checked("_id", request.getId()) : Keys.newId());
        if (!request.hasStatus()) {
            draft.setStatus(TaskStatus.TASK_STATUS_TODO);
        }
        if (request.hasAssigneeId()) {
            ASSIGNEE_IDS.set(
                    draft,
                    Limits.assigneeIds(
                            "assigneeIds",
                            Lists.asList(
                                    request.getAssigneeId(),
                                    request.getAssigneeIdsList().toArray(String[]::new))));
        }
        Teammates teammates = new Teammates(caller, people, visibilities);
        return store(caller, visibility, draft, Cause.USER, (editor, task) -> {
            teammates.requireAssignable(List.of(), task);
            if (task.hasDueTime()) {
                task.setDueTimeZone(teammates.zoneOfDueTime(task));
            }
            if (request.hasColumnId()) {
                task.setColumnId(Placement.named(
                                editor,
                                task.getProjectId(),
                                request.getColumnId(),
                                request.hasStatus() ? request.getStatus() : null)
                        .id());
            }
        });
    }

    /** Stores a draft that has its id. The finishing touch is given once it is known that the caller may edit its project. */
    Task store(
            Caller caller,
            Visibility visibility,
            Task.Builder draft,
            Cause cause,
            BiConsumer<Visibility, Task.Builder> finish) {
        try {
            Task task = draft.hasParentId()
                    ? storeUnderParent(caller, draft, cause, finish)
                    : storeAlone(visibility, draft, cause, finish);
            return consequences.confirmColumn(caller, task);
        } catch (TasklaneException refused) {
            // A repeat succeeds, even if its assignee has left since the first time.
            return tasks.view(visibility, draft.getId()).orElseThrow(() -> refused);
        }
    }

    private Task storeAlone(
            Visibility visibility, Task.Builder draft, Cause cause, BiConsumer<Visibility, Task.Builder> finish) {
        StoredTask task = newTask(visibility, draft, finish);
        if (!writer.create(visibility, task, cause)) {
            throw Visibility.idIsTaken();
        }
        return task.task();
    }

    /** As an edit of the parent, which counts it. Without a project of its own it gets the parent's. */
    private Task storeUnderParent(
            Caller caller, Task.Builder draft, Cause cause, BiConsumer<Visibility, Task.Builder> finish) {
        AtomicReference<Task> created = new AtomicReference<>();
        try {
            var unused = writer.edit(caller, Target.of(draft.getParentId()).causedBy(Cause.FOLLOW_UP), parent -> {
                        Task.Builder placed = draft.clone();
                        if (!draft.hasProjectId()) {
                            PROJECT_ID.set(placed, parent.before().getProjectId());
                        }
                        Subtasks.requireSameProject(placed, parent.before());
                        subtasks.makeRoom(parent, parent.result(), List.of(placed.build()));
                        StoredTask task = newTask(parent.visibility(), placed, finish);
                        parent.alsoCreate(task, cause);
                        subtasks.recount(parent);
                        created.set(task.task());
                    })
                    .orElseThrow(Visibility::noSuchTask);
        } catch (MongoWriteException refused) {
            throw MongoFailures.isDuplicateKey(refused) ? Visibility.idIsTaken() : refused;
        }
        return Objects.requireNonNull(created.get());
    }

    private StoredTask newTask(Visibility visibility, Task.Builder draft, BiConsumer<Visibility, Task.Builder> finish) {
        visibility.requireEdit(draft.getProjectId());
        finish.accept(visibility, draft);
        StoredColumn column = visibility.boardOf(draft.getProjectId()).placeOf(draft);
        draft.setColumnId(column.id())
                .setStatus(column.taskStatus())
                .setOrgId(visibility.orgId())
                .setNumber(numbers.next(visibility))
                .setCreatedAt(clock.millis());
        Watchers.add(
                draft,
                Lists.asList(visibility.userId(), draft.getAssigneeIdsList().toArray(String[]::new)));
        List<ActivityEntry> activity = List.of(ActivityEntry.created(visibility.userId(), draft.getCreatedAt()));
        return StoredTask.of(
                draft.build(),
                new StoredTask.Origin(visibility.userId(), serials.next(), DUE_DATE.in(draft), activity, false, false));
    }
}
