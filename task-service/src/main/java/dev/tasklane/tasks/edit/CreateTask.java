package dev.tasklane.tasks.edit;

import com.mongodb.MongoWriteException;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.store.MongoFailures;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.notice.TaskNotices;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Event;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;

/** Creates a task at the bottom of its column. An id that exists already gets that task back, unchanged. */
@Singleton
class CreateTask {
    private final Tasks tasks;
    private final Projects projects;
    private final People people;
    private final TaskNotices notices;
    private final Serials serials;
    private final Transactions transactions;
    private final Clock clock;

    CreateTask(
            Tasks tasks,
            Projects projects,
            People people,
            TaskNotices notices,
            Serials serials,
            Transactions transactions,
            Clock clock) {
        this.tasks = tasks;
        this.projects = projects;
        this.people = people;
        this.notices = notices;
        this.serials = serials;
        this.transactions = transactions;
        this.clock = clock;
    }

    Task run(Caller caller, CreateTaskRequest request) {
        caller.require(Role.MEMBER);
        Task draft = draft(caller, request);
        try {
            if (draft.hasProjectId()) {
                projects.require(caller.orgId(), draft.getProjectId());
            }
            if (draft.hasAssigneeId()) {
                people.requireMember(caller, draft.getAssigneeId());
            }
            return insert(caller, draft);
        } catch (TasklaneException | MongoWriteException refused) {
            // A repeat succeeds, even if its assignee has left since the first time.
            boolean mayBeRepeat =
                    !(refused instanceof MongoWriteException write) || MongoFailures.isDuplicateKey(write);
            return tasks.view(caller.orgId(), draft.getId())
                    .filter(existing -> mayBeRepeat)
                    .orElseThrow(() -> refused);
        }
    }

    private Task insert(Caller caller, Task draft) {
        StoredTask task = StoredTask.of(
                draft,
                StoredTask.Origin.createdBy(
                        caller.userId(),
                        serials.next(),
                        draft.hasDueDate() ? draft.getDueDate() : null,
                        Event.created(caller.userId(), draft.getCreatedAt())));
        boolean tellsAssignee = draft.hasAssigneeId() && !draft.getAssigneeId().equals(caller.userId());
        if (!tellsAssignee && !draft.hasRemindAt()) {
            return tasks.add(task);
        }
        transactions.run(session -> {
            tasks.stored().insertOne(session, task);
            if (tellsAssignee) {
                notices.assigned(session, draft, caller.userId());
            }
            if (draft.hasRemindAt()) {
                notices.scheduleReminder(session, draft);
            }
        });
        return tasks.viewOf(task);
    }

    private Task draft(Caller caller, CreateTaskRequest request) {
        Task.Builder draft = Task.newBuilder()
                .setOrgId(caller.orgId())
                .setId(request.hasId() ? Keys.checked("_id", request.getId()) : Keys.newId())
                .setName(Fields.name(request.getName()))
                .setDescription(Fields.description(request.getDescription()))
                .setStatus(request.hasStatus() ? Fields.status(request.getStatus()) : TaskStatus.TASK_STATUS_TODO)
                .setPriority(request.getPriority())
                .addAllLabels(Fields.labels("labels", request.getLabelsList()))
                .setCreatedAt(clock.millis());
        if (request.hasProjectId()) {
            draft.setProjectId(request.getProjectId());
        }
        if (request.hasAssigneeId()) {
            draft.setAssigneeId(request.getAssigneeId());
        }
        if (request.hasDueDate()) {
            draft.setDueDate(Fields.day("dueDate", request.getDueDate()));
        }
        if (request.hasRecurrence()) {
            draft.setRecurrence(new Rule(request.getRecurrence()).text());
        }
        if (request.hasRemindAt()) {
            draft.setRemindAt(Fields.instant("remindAt", request.getRemindAt()));
        }
        return draft.build();
    }
}
