package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.UpdateTaskRequest.Clear.CLEAR_REMIND_AT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.SendMailRequest.KindCase;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskMail;
import dev.tasklane.tasks.StandInAuth;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskNoticesTest extends TaskServiceFixture {

    private static final Duration HOUR = Duration.ofHours(1);

    @Test
    void beingAssignedBySomeoneElseSendsAMailUnlessThatIsTurnedOff() {
        Caller assignee = teammate(Role.MEMBER);
        Caller quiet = teammate(Role.MEMBER);
        auth.turnOffMail(quiet);
        Task task = create(named("Review").setDueDate("2027-01-31"));

        update(change(task).setAssigneeId(assignee.userId()));
        update(change(task).setAssigneeId(assignee.userId()));
        create(named("Unannounced").setAssigneeId(quiet.userId()));
        create(named("My own").setAssigneeId(owner.userId()));
        awaitNotices();

        assertThat(mailbox.unreadBy(assignee.email()))
                .extracting(SendMailRequest::getTaskAssigned)
                .containsExactly(TaskMail.newBuilder()
                        .setOrgId(owner.orgId())
                        .setTaskId(task.getId())
                        .setTaskName("Review")
                        .setDueDate("2027-01-31")
                        .setActorName(StandInAuth.nameOf(owner))
                        .build());
        assertThat(mailbox.unreadBy(quiet.email())).isEmpty();
        assertThat(mailbox.unreadBy(owner.email())).isEmpty();
    }

    @Test
    void aReminderGoesOnceAtItsTimeToTheAssigneeOrElseToWhoeverSetIt() {
        Caller assignee = teammate(Role.MEMBER);
        Caller leaver = teammate(Role.MEMBER);
        create(remindedIn(HOUR, "Assigned").setAssigneeId(assignee.userId()));
        create(remindedIn(HOUR, "Orphaned").setAssigneeId(leaver.userId()));
        auth.remove(leaver);
        Task own = create(remindedIn(HOUR, "Own"));
        update(change(own).addClear(CLEAR_REMIND_AT));
        update(change(own).setRemindAt(own.getRemindAt()));
        create(remindedIn(Duration.ZERO, "Now"));
        mailbox.take(owner.email(), KindCase.TASK_REMINDER);
        assertThat(remindersOf(owner)).isEmpty();

        clock.advance(HOUR);
        awaitNotices();

        assertThat(remindersOf(assignee)).containsExactly("Assigned");
        assertThat(remindersOf(owner)).containsExactlyInAnyOrder("Own", "Orphaned");
    }

    @Test
    void noReminderGoesForATaskThatIsDoneDeletedOrArchivedOrForAnEarlierTime() {
        update(change(create(remindedIn(HOUR, "Done"))).setIsCompleted(true));
        delete(create(remindedIn(HOUR, "Deleted")));
        create(remindedIn(HOUR, "Archived").setProjectId(archivedProject()));
        update(change(create(remindedIn(HOUR, "Cleared"))).addClear(CLEAR_REMIND_AT));
        Task moved = create(remindedIn(HOUR, "Moved"));
        update(change(moved).setRemindAt(moved.getRemindAt() - 1));

        clock.advance(HOUR);
        awaitNotices();

        assertThat(remindersOf(owner)).containsExactly("Moved");
    }

    @Test
    void aReminderThatMovesWithItsDueDateStaysItsSettersAndIsNotSentForThePast() {
        Caller mover = teammate(Role.MEMBER);
        long day = Duration.ofDays(1).toMillis();
        Task later = create(remindedIn(HOUR, "Later").setDueDate("2083-01-10"));
        Task earlier = create(remindedIn(HOUR, "Earlier").setDueDate("2083-01-10"));
        Task other = create(remindedIn(HOUR, "Set anew").setDueDate("2083-01-10"));

        tasks(mover)
                .updateTask(change(later)
                        .setDueDate("2083-01-11")
                        .setRemindAt(later.getRemindAt() + day)
                        .build());
        tasks(mover)
                .updateTask(change(earlier)
                        .setDueDate("2083-01-09")
                        .setRemindAt(earlier.getRemindAt() - day)
                        .build());
        tasks(mover)
                .updateTask(change(other)
                        .setDueDate("2083-01-20")
                        .setRemindAt(other.getRemindAt() - day)
                        .build());
        clock.advance(Duration.ofDays(2));
        awaitNotices();

        assertThat(remindersOf(owner)).containsExactly("Later");
        assertThat(remindersOf(mover)).containsExactly("Set anew");
    }

    @Test
    void aReminderWhoseMomentPassedDuringAnOutageStillArrives() {
        create(remindedIn(HOUR, "Late"));

        mailbox.beDownFor(owner.email(), () -> clock.advance(Duration.ofDays(5)));

        assertThat(mailbox.take(owner.email(), KindCase.TASK_REMINDER)
                        .getTaskReminder()
                        .getTaskName())
                .isEqualTo("Late");
    }

    private CreateTaskRequest.Builder remindedIn(Duration wait, String name) {
        return named(name).setRemindAt(clock.millis() + wait.toMillis());
    }

    private Stream<String> remindersOf(Caller reader) {
        return mailbox.unreadBy(reader.email()).stream()
                .filter(SendMailRequest::hasTaskReminder)
                .map(mail -> mail.getTaskReminder().getTaskName());
    }
}
