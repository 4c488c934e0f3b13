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
import dev.tasklane.tasks.task.Edit;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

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
                Limits.requireDayForDueTime(task);
                task.setDueTimeZone(teammates.callersTimeZone());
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

    /**
     * Stores drafts that have their ids under one parent, in one transaction. It passes over those whose id is taken, and
     * over all if the parent is gone or in the trash.
     */
    void storeSiblings(Caller caller, String parentId, List<Task> drafts) {
        List<Task> created = new ArrayList<>();
        boolean hasParent = editParent(caller, parentId, parent -> {
            created.clear();
            Visibility visibility = parent.visibility();
            Set<String> taken = tasks.takenIds(visibility, Lists.transform(drafts, Task::getId))
                    .keySet();
            List<Task> missing = drafts.stream()
                    .filter(draft -> !taken.contains(draft.getId()))
                    .map(draft -> inProjectOf(parent, draft))
                    .toList();
            if (missing.isEmpty()) {
                return;
            }
            subtasks.makeRoom(parent, parent.result(), missing);
            long number = numbers.reserve(visibility, missing.size());
            for (Task draft : missing) {
                StoredTask task =
                        newTask(visibility, draft.toBuilder(), number++, StoredTask.bringsSuccessorAlong(draft));
                parent.alsoCreate(task, Cause.FOLLOW_UP);
                created.add(task.task());
            }
        });
        if (hasParent) {
            consequences.confirmColumns(caller, created);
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

    private Task storeUnderParent(
            Caller caller, Task.Builder draft, Cause cause, BiConsumer<Visibility, Task.Builder> finish) {
        AtomicReference<Task> created = new AtomicReference<>();
        boolean hasParent = editParent(caller, draft.getParentId(), parent -> {
            Task placed = inProjectOf(parent, draft.build());
            subtasks.makeRoom(parent, parent.result(), List.of(placed));
            StoredTask task = newTask(parent.visibility(), placed.toBuilder(), finish);
            parent.alsoCreate(task, cause);
            created.set(task.task());
        });
        if (!hasParent) {
            throw Visibility.noSuchTask();
        }
        return Objects.requireNonNull(created.get());
    }

    /** Sub-tasks are created as an edit of their parent, which counts them. False if there is no such parent. */
    private boolean editParent(Caller caller, String parentId, Consumer<Edit> createSubtasks) {
        try {
            return writer.edit(
                            caller,
                            Target.of(parentId).causedBy(Cause.FOLLOW_UP),
                            createSubtasks.andThen(subtasks::recount))
                    .isPresent();
        } catch (MongoWriteException refused) {
            throw MongoFailures.isDuplicateKey(refused) ? Visibility.idIsTaken() : refused;
        }
    }

    /** A sub-task without a project of its own gets its parent's. */
    private static Task inProjectOf(Edit parent, Task draft) {
        Task.Builder placed = draft.toBuilder();
        if (!draft.hasProjectId()) {
            PROJECT_ID.set(placed, parent.before().getProjectId());
        }
        Subtasks.requireSameProject(placed, parent.before());
        return placed.build();
    }

    private StoredTask newTask(Visibility visibility, Task.Builder draft, BiConsumer<Visibility, Task.Builder> finish) {
        visibility.requireEdit(draft.getProjectId());
        finish.accept(visibility, draft);
        return newTask(visibility, draft, numbers.next(visibility), false);
    }

    private StoredTask newTask(Visibility visibility, Task.Builder draft, long number, boolean hasSuccessor) {
        StoredColumn column = visibility.boardOf(draft.getProjectId()).placeOf(draft);
        draft.setColumnId(column.id())
                .setStatus(column.taskStatus())
                .setOrgId(visibility.orgId())
                .setNumber(number)
                .setCreatedAt(clock.millis());
        Watchers.add(
                draft,
                Lists.asList(visibility.userId(), draft.getAssigneeIdsList().toArray(String[]::new)));
        List<ActivityEntry> activity = List.of(ActivityEntry.created(visibility.userId(), draft.getCreatedAt()));
        return StoredTask.of(
                draft.build(),
                new StoredTask.Origin(
                        visibility.userId(), serials.next(), DUE_DATE.in(draft), activity, false, hasSuccessor));
    }
}
