package dev.tasklane.tasks.edit;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AssigneesAndTimesTest extends TaskServiceFixture {
    @Test
    void peopleWhoAreAddedAtOnceAllStayAndEachFindsTheTaskAndIsReminded() {
        List<Caller> people =
                Stream.generate(() -> teammate(Role.MEMBER)).limit(4).toList();
        Task task = create("Shared");
        Race.of(
                4,
                runner ->
                        update(change(task).addAddAssigneeIds(people.get(runner).userId())));
        Task shared = update(change(task).setRemindAt(clock.millis()));

        assertThat(shared.getAssigneeIdsList())
                .containsExactlyInAnyOrderElementsOf(
                        people.stream().map(Caller::userId).toList())
                .startsWith(shared.getAssigneeId());
        for (Caller person : people) {
            assertThat(names(where().setAssigneeId(person.userId()))).containsExactly("Shared");
            mailbox.take(person.email(), SendMailRequest.KindCase.TASK_ASSIGNED);
            mailbox.take(person.email(), SendMailRequest.KindCase.TASK_REMINDER);
        }
        assertThat(update(change(task).addRemoveAssigneeIds(shared.getAssigneeId()))
                        .getAssigneeId())
                .isEqualTo(shared.getAssigneeIds(1));
        assertThat(update(change(task).setAssigneeId(owner.userId())).getAssigneeIdsList())
                .containsExactly(owner.userId());
    }

    @Test
    void theTwentyFirstAssigneeIsRefused() {
        Task full = create(named("Full")
                .addAllAssigneeIds(Stream.generate(() -> teammate(Role.MEMBER).userId())
                        .limit(20)
                        .toList()));

        assertThat(assertInvalid("addAssigneeIds", () -> update(change(full).addAddAssigneeIds(owner.userId()))))
                .hasMessageContaining("20");
    }

    @Test
    void aChangedDueTimeMayNameAnotherZoneThanItsSetters() {
        auth.setTimeZone(owner, "Asia/Tokyo");
        Task task = create(named("Call").setDueDate("2083-01-31"));

        assertThat(update(change(task).setDueTime("17:30").setDueTimeZone("Europe/Berlin")))
                .extracting(Task::getDueTime, Task::getDueTimeZone)
                .containsExactly("17:30", "Europe/Berlin");
        assertInvalid("dueTimeZone", () -> update(change(task).setDueTimeZone("Europe/Paris")));
        assertInvalid(
                "dueTimeZone", () -> update(change(task).setDueTime("09:00").setDueTimeZone("Mars/Olympus")));
        assertThat(update(change(task).setDueTime("09:00")).getDueTimeZone()).isEqualTo("Asia/Tokyo");
    }

    @Test
    void theFeedLeavesOutATaskWhoseEventWouldEndAfterTheYear9999() {
        create(named("Never").setDueDate("9999-12-31"));
        create(named("Soon").setDueDate("2083-01-31"));

        assertThat(calendar(owner)
                        .getCalendarFeed(calendar(owner).resetCalendarFeed(NOTHING))
                        .getIcs())
                .contains("Soon")
                .doesNotContain("Never");
    }

    @Test
    void aDueTimeCountsInItsSettersZoneIsATimedEventAndGoesWithItsDay() {
        auth.setTimeZone(owner, "Asia/Tokyo");
        Task task = create(named("Call").setDueDate("2083-01-31").setDueTime("17:30"));

        assertThat(task.getDueTimeZone()).isEqualTo("Asia/Tokyo");
        assertThat(calendar(owner)
                        .getCalendarFeed(calendar(owner).resetCalendarFeed(NOTHING))
                        .getIcs())
                .contains("DTSTART:20830131T083000Z", "DTEND:20830131T090000Z");
        assertThat(update(change(task).setDueDate("2083-02-01")).getDueTime()).isEqualTo("17:30");
        assertThat(update(change(task).addClear(Clear.CLEAR_DUE_DATE)))
                .extracting(Task::hasDueTime, Task::hasDueTimeZone)
                .containsOnly(false);
        assertInvalid("dueTime", () -> update(change(task).setDueTime("09:00")));
        assertInvalid(
                "dueTime", () -> update(change(task).setDueDate("2083-01-31").setDueTime("24:00")));
    }

    @Test
    void numbersCountUpInEachOrganizationAndAreFoundBySearch() {
        assertThat(Race.of(20, runner -> create("Task")).results())
                .extracting(Task::getNumber)
                .containsExactlyInAnyOrderElementsOf(
                        LongStream.rangeClosed(1, 20).boxed().toList());
        create(named("Hidden").setProjectId(privateProject("Secret")));

        assertThat(names(where().setSearch(" #21"))).containsExactly("Hidden");
        assertThat(tasks(teammate(Role.MEMBER))
                        .listTasks(listOf(where().setNumber(21)).build())
                        .getTasksList())
                .isEmpty();
        assertThat(tasks(stranger()).createTask(named("First").build()).getNumber())
                .isEqualTo(1);
    }
}
