package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;

import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.ReminderMoves;
import dev.tasklane.tasks.task.TaskEvent;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Reminds of a task at its time, if it is then still open and still has that reminder. */
@Startup
@Singleton
class Reminders {
    @RegisterForReflection
    public record Alarm(String orgId, String taskId, long at) {}

    private final Tasks tasks;
    private final Readers readers;
    private final Notify notify;
    private final WorkQueue<Alarm> alarms;

    Reminders(Tasks tasks, Readers readers, Notify notify, WorkQueues queues) {
        this.tasks = tasks;
        this.readers = readers;
        this.notify = notify;
        this.alarms = queues.open("reminders", Alarm.class, this::remind);
    }

    /**
     * Setting the same time again gives no second reminder. A time that has passed counts only if a user sets it: an imported
     * reminder was sent by wherever it came from, a successor's would go out the moment its predecessor is completed, and
     * whoever moves a due date has not asked to be reminded now.
     */
    void schedule(@Observes TaskEvent event) {
        Task task = event.task();
        event.newValueOf(TaskFields.REMIND_AT)
                .filter(at -> at > event.at()
                        || (event.cause() == TaskEvent.Cause.USER
                                && !ReminderMoves.followsDueDate(event.before(), task)))
                .ifPresent(at -> event.inSameTransaction(session -> alarms.add(
                        session,
                        Keys.derived("reminder", task.getOrgId(), task.getId(), Long.toString(at)),
                        new Alarm(task.getOrgId(), task.getId(), at),
                        Instant.ofEpochMilli(at))));
    }

    private void remind(Job<Alarm> job) {
        Alarm alarm = job.payload();
        Occasion occasion = new Occasion(job.id(), alarm.orgId(), alarm.taskId(), null, null, false, alarm.at());
        tasks.whoToRemind(alarm.orgId(), alarm.taskId(), alarm.at()).ifPresent(people -> remind(people, occasion));
    }

    /** Only the assignees get a mail or, if none can be reached, whoever set it. Other watchers are told in the app, and by push. */
    private void remind(Tasks.ToRemind people, Occasion occasion) {
        List<Reader> assignees = seeing(occasion, people.assigneeIds());
        List<String> others = new ArrayList<>(people.watcherIds());
        for (Reader reader : assignees.isEmpty() ? seeing(occasion, people.setterIds()) : assignees) {
            notify.tell(reader, NOTIFICATION_KIND_REMINDER, occasion, reader.wantsMail(NOTIFICATION_KIND_REMINDER));
            others.remove(reader.userId());
        }
        seeing(occasion, others).forEach(reader -> notify.tell(reader, NOTIFICATION_KIND_REMINDER, occasion, false));
    }

    private List<Reader> seeing(Occasion occasion, List<String> userIds) {
        return userIds.stream()
                .flatMap(userId -> readers.find(occasion.orgId(), userId).stream())
                .filter(reader -> readers.taskFor(reader, occasion.taskId()).isPresent())
                .toList();
    }
}
