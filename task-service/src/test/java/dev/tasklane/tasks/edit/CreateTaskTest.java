package dev.tasklane.tasks.edit;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.FieldMask;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Strings;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CreateTaskTest extends TaskServiceFixture {

    @Test
    void aTaskIsReadBackWithEveryField() {
        Project project = createProject("Launch");
        Caller assignee = teammate(Role.MEMBER);
        long remindAt = clock.millis() + Duration.ofDays(400).toMillis();

        Task task = create(named("Write the notes")
                .setId("notes")
                .setDescription("# Notes\n\nSoon.")
                .setProjectId(project.getId())
                .setStatus(TaskStatus.TASK_STATUS_REVIEW)
                .setPriority(Priority.PRIORITY_HIGH)
                .setDueDate("2027-01-31")
                .setRecurrence("FREQ=MONTHLY")
                .setRemindAt(remindAt)
                .setAssigneeId(assignee.userId())
                .addLabels("docs"));

        assertThat(task)
                .isEqualTo(Task.newBuilder()
                        .setId("notes")
                        .setOrgId(owner.orgId())
                        .setName("Write the notes")
                        .setDescription("# Notes\n\nSoon.")
                        .setProjectId(project.getId())
                        .setStatus(TaskStatus.TASK_STATUS_REVIEW)
                        .setPriority(Priority.PRIORITY_HIGH)
                        .setDueDate("2027-01-31")
                        .setRecurrence("FREQ=MONTHLY")
                        .setRemindAt(remindAt)
                        .setAssigneeId(assignee.userId())
                        .addLabels("docs")
                        .addAssigneeIds(assignee.userId())
                        .addWatcherIds(owner.userId())
                        .addWatcherIds(assignee.userId())
                        .setColumnId("review")
                        .setNumber(1)
                        .setVersion(1)
                        .setSerial(task.getSerial())
                        .setPosition(task.getPosition())
                        .setCreatedAt(task.getCreatedAt())
                        .setUpdatedAt(task.getCreatedAt())
                        .build());
        assertThat(reread(task)).isEqualTo(task);
        assertThat(page(listOf(where())).getTasksList()).containsExactly(task);
        task.getAllFields()
                .forEach((field, value) -> assertThat(page(listOf(where())
                                        .setReadMask(FieldMask.newBuilder().addPaths(field.getName())))
                                .getTasks(0)
                                .getField(field))
                        .as(field.getName())
                        .isEqualTo(value));
    }

    @Test
    void aTaskIsRenamedCompletedReopenedAndDeleted() {
        Task task = create("Buy milk");

        Task done = update(change(task).setName("Buy oat milk").setIsCompleted(true));
        assertThat(done.getName()).isEqualTo("Buy oat milk");
        assertThat(done.getStatus()).isEqualTo(TASK_STATUS_DONE);
        assertThat(done.getCompletedAt()).isGreaterThanOrEqualTo(task.getCreatedAt());
        assertThat(done.getVersion()).isEqualTo(2);

        Task reopened = update(change(task).setIsCompleted(false));
        assertThat(reopened.getStatus()).isEqualTo(TASK_STATUS_TODO);
        assertThat(reopened.hasCompletedAt()).isFalse();

        assertThat(delete(task)).isTrue();
        assertThat(names(where())).isEmpty();
    }

    @Test
    void theSameIdAgainReturnsTheTaskAndChangesNothing() {
        Task first = create(named("First").setId("same"));

        assertThat(create(named("Second").setId("same"))).isEqualTo(first);
    }

    @Test
    void parallelRepeatsCreateOneTaskAndOneMail() {
        Caller assignee = teammate(Role.MEMBER);

        Race<Task> race =
                Race.of(8, runner -> create(named("Once").setId("same").setAssigneeId(assignee.userId())));

        assertThat(race.failures()).isEmpty();
        assertThat(Set.copyOf(race.results())).hasSize(1);
        mailbox.take(assignee.email(), SendMailRequest.KindCase.TASK_ASSIGNED);
        awaitNotices();
        assertThat(mailbox.unreadBy(assignee.email())).isEmpty();
    }

    @Test
    void aRepeatSucceedsAfterItsAssigneeHasLeft() {
        Caller assignee = teammate(Role.MEMBER);
        CreateTaskRequest.Builder request = named("Once").setId("same").setAssigneeId(assignee.userId());
        Task task = create(request);
        auth.remove(assignee);

        assertThat(create(request)).isEqualTo(task);
    }

    @Test
    void valuesAtTheLimitsAreKeptWhole() {
        List<String> labels = IntStream.range(10, 60)
                .mapToObj(number -> number + "é".repeat(48))
                .toList();

        Task task = reread(create(
                named("😀".repeat(500)).setDescription("会".repeat(50_000)).addAllLabels(labels)));

        assertThat(task.getName()).isEqualTo("😀".repeat(500));
        assertThat(task.getDescription()).hasSize(50_000);
        assertThat(task.getLabelsList()).isEqualTo(labels);
    }

    @Test
    void badInputIsRefusedWithItsFieldAndItsLimit() {
        assertThat(assertInvalid("name", () -> create("x".repeat(501)))).hasMessageContaining("500");
        assertInvalid("name", () -> create(" \n "));
        assertThat(assertInvalid("description", () -> create(named("a").setDescription("x".repeat(50_001)))))
                .hasMessageContaining("50,000");
        assertInvalid("labels", () -> create(named("a").addLabels("x".repeat(51))));
        assertInvalid(
                "labels",
                () -> create(named("a")
                        .addAllLabels(IntStream.range(0, 51)
                                .mapToObj(Integer::toString)
                                .toList())));
        assertInvalid("_id", () -> create(named("a").setId("a:b")));
        assertInvalid("dueDate", () -> create(named("a").setDueDate("2027-02-29")));
        assertInvalid("remindAt", () -> create(named("a").setRemindAt(-1)));
        assertInvalid("recurrence", () -> create(named("a").setRecurrence("every day")));

        assertThat(stored("tasks")).isZero();
    }

    @Test
    void textThatLooksLikeAnOperatorStaysText() {
        Task task = create("$name");

        update(change(task).setDescription("{\"$gt\": \"\"}").addAddLabels("$where"));

        assertThat(reread(task).getDescription()).isEqualTo("{\"$gt\": \"\"}");
        assertThat(names(where().setLabels(Strings.newBuilder().addValues("$where"))))
                .containsExactly("$name");
    }
}
