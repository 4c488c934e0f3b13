package dev.tasklane.tasks.recurrence;

import static dev.tasklane.proto.TaskSort.Field.FIELD_CREATED_AT;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Activity;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RecurrenceTest extends TaskServiceFixture {

    @Test
    void monthlyFrom31JanuaryGivesTheLastDayOfFebruaryAndThen31March() {
        Task february = complete(create(rent()));

        assertThat(february.getDueDate()).isEqualTo("2127-02-28");
        assertThat(complete(february).getDueDate()).isEqualTo("2127-03-31");
    }

    @Test
    void aSuccessorsStartAndReminderStayWithinTheYear9999() {
        long lastInstant = 253_402_300_799_999L;
        Task task = create(rent().setStartDate("9999-12-30").setRemindAt(lastInstant - 1_000));

        assertThat(complete(task))
                .extracting(Task::getStartDate, Task::getRemindAt)
                .containsExactly("9999-12-31", lastInstant);
    }

    @Test
    void completingTwiceFromTwoDevicesOrAfterReopeningCreatesOneSuccessor() {
        Task task = create(rent());
        MoveTaskRequest drag = MoveTaskRequest.newBuilder()
                .setId(task.getId())
                .setStatus(TASK_STATUS_DONE)
                .build();

        Race<Object> race = Race.of(
                6,
                device -> device % 2 == 0
                        ? update(change(task).setIsCompleted(true))
                        : tasks(owner).moveTask(drag));
        update(change(task).setIsCompleted(false));
        update(change(task).setIsCompleted(true));

        assertThat(race.failures()).isEmpty();
        assertThat(stored("tasks")).isEqualTo(2);
    }

    @Test
    void theSuccessorKeepsTheDetailsButStartsAfresh() {
        long remindAt = at("2127-01-30T08:00:00Z");
        Task task = create(rent().setDescription("- [x] Sign\n  1. [X] Post\n\nNot [x] this\n```\n- [x] or this\n```")
                .setProjectId(createProject("Home").getId())
                .setAssigneeId(owner.userId())
                .addLabels("bills")
                .setRemindAt(remindAt));
        tasks(owner)
                .setChecklistItem(SetChecklistItemRequest.newBuilder()
                        .setTaskId(task.getId())
                        .setId("a")
                        .setText("Check the sum")
                        .setIsDone(true)
                        .build());
        comment(owner, task, "Paid");

        Task next = complete(task);

        assertThat(next)
                .isEqualTo(task.toBuilder()
                        .setId(next.getId())
                        .setNumber(task.getNumber() + 1)
                        .setSerial(next.getSerial())
                        .setPosition(next.getPosition())
                        .setCreatedAt(next.getCreatedAt())
                        .setUpdatedAt(next.getCreatedAt())
                        .setDescription("- [ ] Sign\n  1. [ ] Post\n\nNot [x] this\n```\n- [x] or this\n```")
                        .setDueDate("2127-02-28")
                        .setRemindAt(at("2127-02-27T08:00:00Z"))
                        .addChecklist(ChecklistItem.newBuilder().setId("a").setText("Check the sum"))
                        .build());
    }

    @Test
    void aNewDueDateStartsTheSeriesAnew() {
        Task task = update(change(create(rent())).setDueDate("2127-02-03"));

        assertThat(complete(task).getDueDate()).isEqualTo("2127-03-03");
    }

    @Test
    void aSeriesEndsWhenItsCountIsReached() {
        Task last = complete(create(rent().setRecurrence("FREQ=WEEKLY;COUNT=2")));

        update(change(last).setIsCompleted(true));

        assertThat(stored("tasks")).isEqualTo(2);
    }

    /** At any hour, one of these two is on another day than UTC. */
    @ParameterizedTest
    @ValueSource(strings = {"Pacific/Kiritimati", "Pacific/Pago_Pago"})
    void withoutADueDateTheSeriesStartsOnTheDayThatItIsForWhoeverCompletesIt(String zone) {
        auth.setTimeZone(owner, zone);

        assertRepeatsFromTodayIn(ZoneId.of(zone));
    }

    @Test
    void whileAuthServiceIsDownThatDayIsTheOneInUtc() {
        auth.setTimeZone(owner, "Pacific/Kiritimati");

        auth.beDownDuring(() -> assertRepeatsFromTodayIn(ZoneOffset.UTC));
    }

    @Test
    void aReminderKeepsItsTimeOnTheClockWhenThatIsPutForward() {
        auth.setTimeZone(owner, "Europe/Berlin");
        Task task = create(named("Report")
                .setDueDate("2127-03-28")
                .setRecurrence("FREQ=WEEKLY")
                .setRemindAt(at("2127-03-28T09:00:00+01:00")));

        tasks(teammate(Role.MEMBER))
                .updateTask(change(task).setIsCompleted(true).build());

        assertThat(newest().getRemindAt()).isEqualTo(at("2127-04-04T09:00:00+02:00"));
    }

    @Test
    void aSeriesWithoutADueDateThatIsTickedLateRemindsOnItsNextDay() {
        Task task = create(named("Water").setRecurrence("FREQ=DAILY").setRemindAt(at("2020-01-01T09:00:00Z")));

        update(change(task).setIsCompleted(true));

        assertThat(newest().getRemindAt()).isEqualTo(at(newest().getDueDate() + "T09:00:00Z"));
    }

    @Test
    void anOverdueSeriesGoesOnFromTodayAndSaysHowManyWereSkipped() {
        Task task = create(named("Water").setDueDate("2020-01-01").setRecurrence("FREQ=DAILY"));

        Task next = complete(task);

        LocalDate today = LocalDate.ofInstant(Instant.ofEpochMilli(next.getCreatedAt()), ZoneOffset.UTC);
        assertThat(next.getDueDate()).isEqualTo(today.toString());
        assertThat(tasks(owner).listActivity(allOf(next)).getEntries(0))
                .extracting(Activity::getField, Activity::getTo)
                .containsExactly("skipped", Long.toString(ChronoUnit.DAYS.between(LocalDate.of(2020, 1, 2), today)));
    }

    @Test
    void reopeningWithdrawsAnUntouchedSuccessorAndCompletingAgainBringsItBack() {
        Task task = create(rent());
        Task first = complete(task);

        update(change(task).setIsCompleted(false).setName("Pay the rent"));
        assertThat(names(where())).containsExactly("Pay the rent");

        Task again = complete(task);
        assertThat(again.getId()).isEqualTo(first.getId());
        assertThat(again.getName()).isEqualTo("Pay the rent");
        assertThat(again.getVersion()).isEqualTo(first.getVersion() + 2);
        assertThat(names(where().setInTrash(true))).isEmpty();
    }

    @Test
    void aSuccessorThatWasDeletedComesBackAsItWasWhenItsTaskIsCompletedAgain() {
        Task task = create(rent());
        Task next = complete(task);
        comment(owner, next, "Too early");
        delete(next);
        update(change(task).setIsCompleted(false));

        assertThat(complete(task))
                .extracting(Task::getId, Task::getCommentCount)
                .containsExactly(next.getId(), 1);
    }

    @Test
    void aSuccessorThatSomebodyHasTouchedStaysAndGetsNoTwin() {
        Task task = create(rent());
        comment(owner, complete(task), "Mine now");

        update(change(task).setIsCompleted(false));
        assertThat(names(where())).hasSize(2);

        assertThat(complete(task).getCommentCount()).isEqualTo(1);
        assertThat(stored("tasks")).isEqualTo(2);
    }

    @Test
    void aSeriesThatHadEndedGoesOnUnderANewRule() {
        Task task = create(rent().setRecurrence("FREQ=WEEKLY;COUNT=1"));
        assertThat(complete(task).getId()).isEqualTo(task.getId());

        update(change(task).setIsCompleted(false).setRecurrence("FREQ=WEEKLY"));

        assertThat(complete(task).getDueDate()).isEqualTo("2127-02-07");
    }

    @Test
    void aSeriesGoesOnInAnotherProjectWhenItsWithdrawnSuccessorIsOutOfReach() {
        String former = createProject("Former").getId();
        Task task = create(rent().setProjectId(former));
        complete(task);
        update(change(task).setIsCompleted(false));
        String present = createProject("Present").getId();
        update(change(task).setProjectId(present));
        var unused = projects(owner).deleteProject(trash(former).build());

        assertThat(complete(task))
                .extracting(Task::getProjectId, Task::getDueDate)
                .containsExactly(present, "2127-02-28");

        update(change(task).setIsCompleted(false));
        assertThat(names(where())).hasSize(1);
        complete(task);
        assertThat(names(where())).hasSize(2);
    }

    @Test
    void aWithdrawnSuccessorIsMadeAnewAlthoughItsLabelWasRenamedInTheTrash() {
        Task task = create(rent().addLabels("flat"));
        complete(task);
        update(change(task).setIsCompleted(false));
        var unused = labels(owner).updateLabel(label("flat").setNewName("house").build());

        update(change(task).setName("Pay the mortgage").setDueDate("2127-06-30"));

        assertThat(complete(task))
                .extracting(Task::getName, Task::getDueDate)
                .containsExactly("Pay the mortgage", "2127-07-30");
        update(change(task).setIsCompleted(false));
        assertThat(names(where())).as("withdrawn again").hasSize(1);
    }

    @Test
    void aWithdrawnSuccessorThatSomebodyRestoredAndEditedKeepsItsContent() {
        Task task = create(rent());
        Task successor = complete(task);
        update(change(task).setIsCompleted(false));
        delete(update(change(restore(successor)).setName("Mine now")));

        assertThat(complete(task).getName()).isEqualTo("Mine now");
    }

    private static long at(String time) {
        return OffsetDateTime.parse(time).toInstant().toEpochMilli();
    }

    private void assertRepeatsFromTodayIn(ZoneId zone) {
        Task task = create(named("Water the plants").setRecurrence("FREQ=DAILY;INTERVAL=3"));
        Task next = complete(task);
        LocalDate today = LocalDate.ofInstant(Instant.ofEpochMilli(reread(task).getCompletedAt()), zone);
        assertThat(next.getDueDate()).isEqualTo(today.plusDays(3).toString());
    }

    private static CreateTaskRequest.Builder rent() {
        return named("Pay rent").setDueDate("2127-01-31").setRecurrence("FREQ=MONTHLY");
    }

    /** Answers with the successor. */
    private Task complete(Task task) {
        update(change(task).setIsCompleted(true));
        return newest();
    }

    private Task newest() {
        return reread(page(listOf(where(), by(FIELD_CREATED_AT, true))).getTasks(0));
    }
}
