package dev.tasklane.tasks.notice;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.Contact;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskMail;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Mails about tasks: that one was assigned, and reminders. Each is decided when it is due, from the task as it is then,
 * so nothing has to be cancelled when a task changes.
 */
@Startup
@Singleton
public class TaskNotices {
    @RegisterForReflection
    public record Assignment(String orgId, String taskId, String assigneeId, String actorId) {}

    @RegisterForReflection
    public record Alarm(String orgId, String taskId, long at) {}

    private final Tasks tasks;
    private final Projects projects;
    private final People people;
    private final Channels channels;
    private final WorkQueue<Assignment> assignments;
    private final WorkQueue<Alarm> reminders;

    TaskNotices(Tasks tasks, Projects projects, People people, Channels channels, WorkQueues queues) {
        this.tasks = tasks;
        this.projects = projects;
        this.people = people;
        this.channels = channels;
        this.assignments = queues.open("assignment_mails", Assignment.class, this::tellAssignee);
        this.reminders = queues.open("reminders", Alarm.class, this::remind);
    }

    public void assigned(ClientSession session, Task task, String actorId) {
        assignments.add(
                session,
                UUID.randomUUID().toString(),
                new Assignment(task.getOrgId(), task.getId(), task.getAssigneeId(), actorId));
    }

    /** Setting the same time again gives no second mail. */
    public void scheduleReminder(ClientSession session, Task task) {
        long at = task.getRemindAt();
        reminders.add(
                session,
                Keys.derived("reminder", task.getOrgId(), task.getId(), Long.toString(at)),
                new Alarm(task.getOrgId(), task.getId(), at),
                Instant.ofEpochMilli(at));
    }

    private void tellAssignee(Job<Assignment> job) {
        Assignment assignment = job.payload();
        tasks.load(assignment.orgId(), assignment.taskId())
                .filter(task -> !isPutAway(task) && assignment.assigneeId().equals(task.assigneeId()))
                .ifPresent(task -> people.contact(task.orgId(), assignment.assigneeId())
                        .filter(Contact::getNotifyByEmail)
                        .ifPresent(assignee -> {
                            String actor = people.contact(task.orgId(), assignment.actorId())
                                    .map(Contact::getName)
                                    .orElse("Tasklane");
                            send(mail(job, assignee).setTaskAssigned(about(task).setActorName(actor)));
                        }));
    }

    private void remind(Job<Alarm> job) {
        StoredTask task =
                tasks.load(job.payload().orgId(), job.payload().taskId()).orElse(null);
        StoredTask.Reminder reminder = task == null ? null : task.reminder();
        if (task == null
                || reminder == null
                || reminder.at() != job.payload().at()
                || task.isDone()
                || isPutAway(task)) {
            return;
        }
        Optional.ofNullable(task.assigneeId())
                .flatMap(assigneeId -> people.contact(task.orgId(), assigneeId))
                .or(() -> people.contact(task.orgId(), reminder.setBy()))
                .ifPresent(reader -> send(mail(job, reader).setTaskReminder(about(task))));
    }

    private boolean isPutAway(StoredTask task) {
        return task.trashed() || projects.archivedIds(task.orgId()).contains(task.projectId());
    }

    private static SendMailRequest.Builder mail(Job<?> job, Contact to) {
        return SendMailRequest.newBuilder().setId(job.id()).setTo(to.getEmail()).setLocale(to.getLocale());
    }

    private static TaskMail.Builder about(StoredTask task) {
        TaskMail.Builder mail = TaskMail.newBuilder()
                .setOrgId(task.orgId())
                .setTaskId(task.id())
                .setTaskName(task.name());
        task.dueDate().ifPresent(mail::setDueDate);
        return mail;
    }

    private void send(SendMailRequest.Builder mail) {
        MailGrpc.newBlockingStub(channels.comms()).sendMail(mail.build());
    }
}
