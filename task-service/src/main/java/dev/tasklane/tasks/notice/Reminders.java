package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;

import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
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
     * reminder was sent by wherever it came from, and a successor's would go out the moment its predecessor is completed.
     */
    void schedule(@Observes TaskEvent event) {
        Task task = event.task();
        event.newValueOf(TaskFields.REMIND_AT)
                .filter(at -> event.cause() == TaskEvent.Cause.USER || at > event.at())
                .ifPresent(at -> event.inSameTransaction(session -> alarms.add(
                        session,
                        Keys.derived("reminder", task.getOrgId(), task.getId(), Long.toString(at)),
                        new Alarm(task.getOrgId(), task.getId(), at),
                        Instant.ofEpochMilli(at))));
    }

    /** Only those whom it is for get a mail. The other watchers are told in the app, and by push. */
    private void remind(Job<Alarm> job) {
        Alarm alarm = job.payload();
        Occasion occasion = new Occasion(job.id(), alarm.orgId(), alarm.taskId(), null, null, false, alarm.at());
        List<Seen> addressees = tasks.whoToRemind(alarm.orgId(), alarm.taskId(), alarm.at()).stream()
                .map(userIds -> seeing(alarm, userIds))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (addressees.isEmpty() || addressees.get(0).task().hasCompletedAt()) {
            return;
        }
        List<String> others = new ArrayList<>(addressees.get(0).task().getWatcherIdsList());
        for (Seen seen : addressees) {
            notify.tell(
                    seen.reader(),
                    NOTIFICATION_KIND_REMINDER,
                    occasion,
                    seen.reader().wantsMail(NOTIFICATION_KIND_REMINDER));
            others.remove(seen.reader().userId());
        }
        seeing(alarm, others).forEach(seen -> notify.tell(seen.reader(), NOTIFICATION_KIND_REMINDER, occasion, false));
    }

    private record Seen(Reader reader, Task task) {}

    private List<Seen> seeing(Alarm alarm, List<String> userIds) {
        return userIds.stream()
                .flatMap(userId -> readers.find(alarm.orgId(), userId).stream())
                .flatMap(reader -> readers.taskFor(reader, alarm.taskId()).map(task -> new Seen(reader, task)).stream())
                .toList();
    }
}
