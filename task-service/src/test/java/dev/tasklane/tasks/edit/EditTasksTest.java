package dev.tasklane.tasks.edit;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.Lists;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.EditTasksReport;
import dev.tasklane.proto.EditTasksRequest;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EditTasksTest extends TaskServiceFixture {
    @Test
    void aThousandTasksChangeInOrderAndAnEditThatIsSentTwiceAppliesOnce() {
        List<Task> all = seed(1_000, (task, number) -> {});
        EditTasksRequest.Builder request = EditTasksRequest.newBuilder().setMutationId("once");
        Lists.reverse(all).forEach(task -> request.addUpdates(change(task).setStatus(TASK_STATUS_REVIEW)));

        assertThat(send(owner, request).getChangedIdsCount()).isEqualTo(1_000);
        assertThat(names(where(), by(TaskSort.Field.FIELD_POSITION, true)))
                .isEqualTo(all.stream().map(Task::getName).toList());
        update(change(all.get(0)).setStatus(TASK_STATUS_DONE));
        assertThat(send(owner, request).getChangedIdsCount()).isEqualTo(1_000);
        assertThat(reread(all.get(0)).getStatus()).isEqualTo(TASK_STATUS_DONE);
        assertThat(reread(all.get(1)).getVersion()).isEqualTo(2);
        assertThat(assertInvalid("data", () -> send(owner, request.addDeleteIds("more"))))
                .hasMessageContaining("1,000");
    }

    @Test
    void tasksThatCannotBeChangedAreReportedAndAHiddenOneAsIfItDidNotExist() {
        Caller member = teammate(Role.MEMBER);
        String readOnly = privateProject("Read only");
        share(readOnly, member, ProjectAccess.PROJECT_ACCESS_READ);
        create(named("Open").setId("open"));
        create(named("Read").setId("read").setProjectId(readOnly));
        create(named("Hidden").setId("hidden").setProjectId(privateProject("Secret")));

        EditTasksReport report =
                send(member, EditTasksRequest.newBuilder().addAllDeleteIds(List.of("read", "hidden", "none", "open")));

        assertThat(report.getChangedIdsList()).containsExactly("open");
        assertThat(report.getRefusalsList())
                .extracting(
                        EditTasksReport.Refusal::getTaskId,
                        refusal -> refusal.getFailure().getCode())
                .containsExactly(tuple("read", "forbidden"), tuple("hidden", "notFound"), tuple("none", "notFound"));
        assertThat(report.getRefusals(1).getFailure())
                .isEqualTo(report.getRefusals(2).getFailure());
        assertThat(names(where())).containsExactly("Read", "Hidden");
    }

    @Test
    void aSubtaskThatIsNamedWithItsParentStaysWithIt() {
        Task parent = create("Parent");
        Task child = create(named("Child").setParentId(parent.getId()));
        String project = createProject("Elsewhere").getId();
        List<String> ids = List.of(child.getId(), parent.getId());
        EditTasksRequest.Builder deletion =
                EditTasksRequest.newBuilder().setMutationId("delete").addAllDeleteIds(ids);

        for (var request : List.of(
                EditTasksRequest.newBuilder()
                        .addUpdates(change(child).setProjectId(project))
                        .addUpdates(change(parent).setProjectId(project)),
                deletion,
                EditTasksRequest.newBuilder().setMutationId("undo").addAllRestoreIds(ids),
                deletion)) {
            assertThat(send(owner, request).getChangedIdsList()).isEqualTo(ids);
        }

        assertThat(reread(child))
                .extracting(Task::getParentId, Task::getProjectId)
                .containsExactly(parent.getId(), project);
    }

    @Test
    void aSubtaskThatIsNamedWithItsGrandparentStaysInItsTree() {
        Task grandparent = under(create("Top"), "Grandparent");
        Task parent = under(grandparent, "Parent");
        Task child = under(parent, "Child");
        Task other = create("Other");
        String project = createProject("Elsewhere").getId();
        EditTasksRequest.Builder request =
                EditTasksRequest.newBuilder().addUpdates(change(child).setProjectId(project));
        // So many that the grandparent gets no thread while the child is being moved.
        seed(40, (task, number) -> task.setParentId(other.getId()))
                .forEach(between -> request.addUpdates(change(between).setName("Between")));

        send(owner, request.addUpdates(change(grandparent).setProjectId(project)));

        assertThat(reread(child))
                .extracting(Task::getParentId, Task::getProjectId)
                .containsExactly(parent.getId(), project);
    }

    @Test
    void aParentCountsEachOfItsSubtasksThatOneEditCompletes() {
        Task parent = create("Parent");
        List<Task> subtasks = Stream.generate(() -> create(named("Sub").setParentId(parent.getId())))
                .limit(16)
                .toList();
        EditTasksRequest.Builder request = EditTasksRequest.newBuilder();
        subtasks.forEach(subtask -> request.addUpdates(change(subtask).setIsCompleted(true)));

        assertThat(send(owner, request).getChangedIdsList()).hasSize(16);
        assertThat(reread(parent).getDoneSubtaskCount()).isEqualTo(16);
    }

    @Test
    void whoeverIsGivenManyTasksAtOnceDoesNotGetAMailForEach() {
        Caller member = teammate(Role.MEMBER);
        EditTasksRequest.Builder request = EditTasksRequest.newBuilder();
        seed(30, (task, number) -> {})
                .forEach(task -> request.addUpdates(change(task).addAddAssigneeIds(member.userId())));
        send(owner, request);
        awaitNotices();

        assertThat(mailbox.unreadBy(member.email())).hasSize(1);
        assertThat(names(where().setAssigneeId(member.userId()))).hasSize(30);
    }

    private EditTasksReport send(Caller caller, EditTasksRequest.Builder request) {
        return tasks(caller).withDeadlineAfter(Duration.ofMinutes(1)).editTasks(request.build());
    }
}
