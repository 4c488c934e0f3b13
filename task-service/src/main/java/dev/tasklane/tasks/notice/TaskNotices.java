package dev.tasklane.tasks.notice;

import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.Contact;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskMail;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskEvent;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Mails about tasks: that one was assigned, and reminders. Each is decided when it is due, from the task as it is then,
 * so nothing has to be cancelled when a task changes. A mail goes only to someone who can see the task at that moment.
 */
@Startup
@Singleton
class TaskNotices {
    @RegisterForReflection
    public record Assignment(String orgId, String taskId, String assigneeId, String actorId) {}

    @RegisterForReflection
    public record Alarm(String orgId, String taskId, long at) {}

    private final Tasks tasks;
    private final Visibilities visibilities;
    private final People people;
    private final Channels channels;
    private final WorkQueue<Assignment> assignments;
    private final WorkQueue<Alarm> reminders;

    TaskNotices(Tasks tasks, Visibilities visibilities, People people, Channels channels, WorkQueues queues) {
        this.tasks = tasks;
        this.visibilities = visibilities;
        this.people = people;
        this.channels = channels;
        this.assignments = queues.open("assignment_mails", Assignment.class, this::tellAssignee);
        this.reminders = queues.open("reminders", Alarm.class, this::remind);
    }

    void noteAssignment(@Observes TaskEvent event) {
        Task task = event.task();
        if (event.cause() != Cause.USER && event.cause() != Cause.BULK) {
            return;
        }
        task.getAssigneeIdsList().stream()
                .filter(assigneeId -> !assigneeId.equals(event.actorId())
                        && !event.before().getAssigneeIdsList().contains(assigneeId))
                .forEach(assigneeId -> event.inSameTransaction(session -> assignments.add(
                        session,
                        mailId(event, assigneeId),
                        new Assignment(task.getOrgId(), task.getId(), assigneeId, event.actorId()))));
    }

    /** Whoever is given many tasks at once gets a mail about one of them, and not a thousand. */
    private static String mailId(TaskEvent event, String assigneeId) {
        return event.cause() == Cause.BULK
                ? Keys.derived(
                        "bulk",
                        event.task().getOrgId(),
                        event.actorId(),
                        assigneeId,
                        Long.toString(Duration.ofMillis(event.at()).toMinutes()))
                : UUID.randomUUID().toString();
    }

    /**
     * Setting the same time again gives no second mail. A time that has passed counts only if a user sets it: an imported
     * reminder was sent by wherever it came from, and a successor's would go out the moment its predecessor is completed.
     */
    void scheduleReminder(@Observes TaskEvent event) {
        Task task = event.task();
        event.newValueOf(TaskFields.REMIND_AT)
                .filter(at -> event.cause() == TaskEvent.Cause.USER || at > event.at())
                .ifPresent(at -> event.inSameTransaction(session -> reminders.add(
                        session,
                        Keys.derived("reminder", task.getOrgId(), task.getId(), Long.toString(at)),
                        new Alarm(task.getOrgId(), task.getId(), at),
                        Instant.ofEpochMilli(at))));
    }

    private void tellAssignee(Job<Assignment> job) {
        Assignment assignment = job.payload();
        asSeenBy(assignment.assigneeId(), assignment.orgId(), assignment.taskId())
                .filter(seen -> seen.reader().getNotifyByEmail()
                        && seen.task().getAssigneeIdsList().contains(assignment.assigneeId()))
                .ifPresent(seen -> {
                    String actor = people.contact(assignment.orgId(), assignment.actorId())
                            .map(Contact::getName)
                            .orElse("Tasklane");
                    send(mail(job, seen.reader())
                            .setTaskAssigned(about(seen.task()).setActorName(actor)));
                });
    }

    private void remind(Job<Alarm> job) {
        Alarm alarm = job.payload();
        tasks.whoToRemind(alarm.orgId(), alarm.taskId(), alarm.at()).stream()
                .map(userIds -> userIds.stream()
                        .flatMap(userId -> asSeenBy(userId, alarm.orgId(), alarm.taskId()).stream())
                        .toList())
                .filter(readers -> !readers.isEmpty())
                .findFirst()
                .orElse(List.of())
                .stream()
                .filter(seen -> seen.task().getStatus() != TaskStatus.TASK_STATUS_DONE)
                .forEach(seen -> send(mail(job, seen.reader())
                        .setId(Keys.derived(job.id(), seen.reader().getEmail()))
                        .setTaskReminder(about(seen.task()))));
    }

    private record Seen(Contact reader, Task task) {}

    /** Empty if the person has left or cannot see the task, or if it is in the trash or in an archived project. */
    private Optional<Seen> asSeenBy(String userId, String orgId, String taskId) {
        return people.contact(orgId, userId).flatMap(reader -> {
            Visibility visibility = visibilities.of(orgId, userId, reader.getRole());
            return tasks.view(visibility, taskId)
                    .filter(task -> !task.hasDeletedAt()
                            && visibility
                                    .project(task.getProjectId())
                                    .filter(StoredProject::isArchived)
                                    .isEmpty())
                    .map(task -> new Seen(reader, task));
        });
    }

    private static SendMailRequest.Builder mail(Job<?> job, Contact to) {
        return SendMailRequest.newBuilder().setId(job.id()).setTo(to.getEmail()).setLocale(to.getLocale());
    }

    private static TaskMail.Builder about(Task task) {
        TaskMail.Builder mail = TaskMail.newBuilder()
                .setOrgId(task.getOrgId())
                .setTaskId(task.getId())
                .setTaskName(task.getName());
        Optional.ofNullable(TaskFields.DUE_DATE.in(task)).ifPresent(mail::setDueDate);
        return mail;
    }

    private void send(SendMailRequest.Builder mail) {
        MailGrpc.newBlockingStub(channels.comms()).sendMail(mail.build());
    }
}
