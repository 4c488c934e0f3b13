package dev.tasklane.tasks.edit;

import com.mongodb.client.ClientSession;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.notice.TaskNotices;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Event;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Moves a task to another status. The first time a repeating task is done, its successor is created with it. */
@Singleton
class Stages {
    private final Tasks tasks;
    private final People people;
    private final TaskNotices notices;
    private final Serials serials;

    Stages(Tasks tasks, People people, TaskNotices notices, Serials serials) {
        this.tasks = tasks;
        this.people = people;
        this.notices = notices;
        this.serials = serials;
    }

    /**
     * False if the task has that status already.
     *
     * @param series as it will be after this edit
     */
    boolean moveTo(Edit edit, TaskStatus status, StoredTask.@Nullable Series series) {
        StoredTask task = edit.task();
        if (!edit.changes("status", Fields.spell(TaskStatus.forNumber(task.status())), Fields.spell(status))) {
            return false;
        }
        boolean completes = status == TaskStatus.TASK_STATUS_DONE;
        edit.store("status", status.getNumber());
        edit.store("completedAt", completes ? edit.now() : null);
        if (completes && series != null && !task.hasSuccessor()) {
            edit.store("hasSuccessor", true);
            edit.then((session, done) -> addSuccessor(session, edit, done, series));
        }
        return true;
    }

    private void addSuccessor(ClientSession session, Edit edit, Task done, StoredTask.Series series) {
        LocalDate due = done.hasDueDate()
                ? LocalDate.parse(done.getDueDate())
                : LocalDate.ofInstant(
                        Instant.ofEpochMilli(edit.now()), people.timeZoneOrUtc(done.getOrgId(), edit.actorId()));
        LocalDate start = series.start() == null ? due : LocalDate.parse(series.start());
        new Rule(series.rule()).next(start, due).ifPresent(nextDue -> {
            Task.Builder next = done.toBuilder()
                    .setId(Keys.newId())
                    .setStatus(TaskStatus.TASK_STATUS_TODO)
                    .setDueDate(nextDue.toString())
                    .setCreatedAt(edit.now())
                    .clearPosition()
                    .clearCommentCount();
            next.getChecklistBuilderList().forEach(item -> item.setIsDone(false));
            if (done.hasRemindAt()) {
                next.setRemindAt(done.getRemindAt()
                        + Duration.ofDays(ChronoUnit.DAYS.between(due, nextDue)).toMillis());
                notices.scheduleReminder(session, next.build());
            }
            StoredTask.Reminder reminder = edit.task().reminder();
            String owner = reminder == null ? edit.task().createdBy() : reminder.setBy();
            Event created = Event.created(edit.actorId(), edit.now());
            tasks.stored()
                    .insertOne(
                            session,
                            StoredTask.of(
                                    next.build(),
                                    StoredTask.Origin.createdBy(owner, serials.next(), start.toString(), created)));
        });
    }
}
