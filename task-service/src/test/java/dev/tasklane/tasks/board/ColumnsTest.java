package dev.tasklane.tasks.board;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_IN_PROGRESS;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Column;
import dev.tasklane.proto.DeleteColumnRequest;
import dev.tasklane.proto.MaybeProject;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.SetColumnRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ColumnsTest extends TaskServiceFixture {
    private String project;

    @BeforeEach
    void createAProject() {
        project = createProject("Board").getId();
    }

    @Test
    void columnsAreAddedRenamedMovedAndLimited() {
        change(column("ideas").setName("Ideas").setIsFirst(true).setMutationId("once"));
        change(column("qa")
                .setName("QA")
                .setStatus(TASK_STATUS_REVIEW)
                .setAfterId("in_progress")
                .setWipLimit(1));
        change(column("ideas").setName("Later"));
        change(column("ideas").setName("Ideas").setMutationId("once"));
        card("One", "qa");
        card("Over the limit", "qa");

        assertThat(change(column("review").setAfterId("in_progress")).getColumnsList())
                .extracting(Column::getId, Column::getName, Column::getWipLimit)
                .containsExactly(
                        tuple("ideas", "Later", 0),
                        tuple("todo", "", 0),
                        tuple("in_progress", "", 0),
                        tuple("review", "", 0),
                        tuple("qa", "QA", 1),
                        tuple("done", "", 0));
        assertThat(cardsIn("qa")).containsExactly("One", "Over the limit");
        assertThat(cardsIn("review")).isEmpty();
    }

    @Test
    void aProgramThatKnowsOnlyStatusesWorksOnABoardWithItsOwnColumns() {
        change(column("ideas").setName("Ideas").setIsFirst(true));
        addColumn(project, "doing", TASK_STATUS_IN_PROGRESS);
        deleteColumn("review", "todo");
        Task task = create(named("Plain").setProjectId(project));

        assertThat(task.getColumnId()).isEqualTo("ideas");
        assertThat(update(change(task).setStatus(TASK_STATUS_IN_PROGRESS)).getColumnId())
                .isEqualTo("in_progress");
        assertThat(update(change(task).setStatus(TASK_STATUS_REVIEW)))
                .extracting(Task::getColumnId, Task::getStatus)
                .containsExactly("doing", TASK_STATUS_IN_PROGRESS);
        assertThat(update(change(task).setStatus(TASK_STATUS_IN_PROGRESS)).getColumnId())
                .as("the same status is no move")
                .isEqualTo("doing");
        assertThat(update(change(task).setIsCompleted(true)))
                .matches(Task::hasCompletedAt)
                .extracting(Task::getColumnId)
                .isEqualTo("done");
        assertThat(update(change(task).setIsCompleted(false)).getColumnId()).isEqualTo("ideas");
        Task other = card("Other", "todo");
        tasks(owner)
                .moveTask(move(task)
                        .setStatus(TASK_STATUS_TODO)
                        .setAfterId(other.getId())
                        .build());
        assertThat(names(where().setProjectId(project), by(TaskSort.Field.FIELD_POSITION, false)))
                .containsExactly("Other", "Plain");
        assertThat(update(change(task).addClear(Clear.CLEAR_PROJECT)).getColumnId())
                .isEqualTo("todo");
    }

    @Test
    void aLateMoveFollowsTheCardsOfADeletedColumnAndAnUnknownColumnLeavesItToTheStatus() {
        addColumn(project, "a", TASK_STATUS_TODO);
        addColumn(project, "b", TASK_STATUS_REVIEW);
        card("There", "done");
        List.of("1", "2", "3").forEach(name -> card(name, "a"));
        Task late = card("Late", "todo");
        deleteColumn("a", "b");
        deleteColumn("b", "done");

        assertThat(change(column("a").setName("Renamed offline")).getColumnsCount())
                .isEqualTo(4);
        assertThat(tasks(owner)
                        .moveTask(move(late)
                                .setColumnId("a")
                                .setStatus(TASK_STATUS_TODO)
                                .setAfterId("gone")
                                .build())
                        .getTask()
                        .getStatus())
                .isEqualTo(TASK_STATUS_DONE);
        assertThat(cardsIn("done")).containsExactly("There", "1", "2", "3", "Late");
        assertThat(tasks(owner)
                        .moveTask(move(late)
                                .setColumnId("never")
                                .setStatus(TASK_STATUS_REVIEW)
                                .build())
                        .getTask()
                        .getColumnId())
                .isEqualTo("review");
        assertRefused(ErrorCode.NOT_FOUND, () -> card("Nowhere", "never"));
    }

    @Test
    void noCardIsStrandedWhenItsColumnIsDeletedWhileOthersMoveCardsIntoIt() {
        for (int round = 0; round < 8; round++) {
            String doomed = "doomed" + round;
            addColumn(project, doomed, TASK_STATUS_REVIEW);
            List<Task> cards = IntStream.range(0, 8)
                    .mapToObj(number -> card("Card", "todo"))
                    .toList();

            assertThat(Race.of(
                                    13,
                                    runner -> runner < 8
                                            ? tasks(owner)
                                                    .moveTask(move(cards.get(runner))
                                                            .setColumnId(doomed)
                                                            .setStatus(TASK_STATUS_REVIEW)
                                                            .build())
                                            : runner < 12 ? card("New", doomed) : deleteColumn(doomed, "done"))
                            .failures())
                    .isEmpty();

            assertThat(page(listOf(where().setProjectId(project))).getTasksList())
                    .extracting(Task::getColumnId, Task::getStatus)
                    .hasSize(12 * (round + 1))
                    .containsOnly(tuple("done", TASK_STATUS_DONE));
        }
    }

    @Test
    void aCardThatACrashLeftBehindIsMovedOnALittleLater() {
        addColumn(project, "doomed", TASK_STATUS_REVIEW);
        deleteColumn("doomed", "todo");
        seed(
                1,
                (task, number) ->
                        task.setProjectId(project).setColumnId("doomed").setStatus(TASK_STATUS_REVIEW));
        clock.advance(Duration.ofSeconds(10));

        Waiting.await().until(() -> cardsIn("todo").size() == 1);
    }

    @Test
    void cardsGetTheirColumnsNewStatusAlsoInTheTrash() {
        Task kept = card("Kept", "review");
        Task trashed = card("Trashed", "review");
        delete(trashed);
        change(column("review").setStatus(TASK_STATUS_DONE));

        assertThat(List.of(reread(kept), restore(trashed)))
                .extracting(Task::getColumnId, Task::getStatus, Task::hasCompletedAt)
                .containsOnly(tuple("review", TASK_STATUS_DONE, true));
        assertThat(cardsIn("review")).containsExactly("Kept", "Trashed");
        assertThat(cardsIn("done")).isEmpty();
    }

    @Test
    void aSuccessorLandsInTheFirstColumnToDoWithItsDatesMovedOn() {
        change(column("ideas").setName("Ideas").setIsFirst(true));
        addColumn(project, "shipped", TASK_STATUS_DONE);
        Task first = create(named("Weekly")
                .setProjectId(project)
                .setColumnId("todo")
                .setRecurrence("FREQ=WEEKLY")
                .setStartDate("2083-01-01")
                .setDueDate("2083-01-03")
                .setDueTime("17:00"));
        update(change(first).setColumnId("shipped"));

        assertThat(page(listOf(where().setProjectId(project).setColumnId("ideas")))
                        .getTasksList())
                .extracting(Task::getStartDate, Task::getDueDate, Task::getDueTime, Task::getNumber)
                .containsExactly(tuple("2083-01-08", "2083-01-10", "17:00", first.getNumber() + 1));
    }

    @Test
    void aBoardKeepsAColumnToDoAndADoneOneAndHasAtMostFifty() {
        assertInvalid("status", () -> deleteColumn("done", "todo"));
        assertInvalid("status", () -> change(column("todo").setStatus(TASK_STATUS_REVIEW)));
        assertInvalid("moveToId", () -> deleteColumn("review", "review"));
        assertInvalid("name", () -> change(column("nameless")));
        assertInvalid("wipLimit", () -> change(column("todo").setWipLimit(-1)));
        IntStream.range(4, 50).forEach(number -> addColumn(project, "c" + number, TASK_STATUS_TODO));

        assertThat(assertInvalid("_id", () -> addColumn(project, "more", TASK_STATUS_TODO)))
                .hasMessageContaining("50");
    }

    private SetColumnRequest.Builder column(String id) {
        return SetColumnRequest.newBuilder().setProjectId(project).setId(id);
    }

    private Project change(SetColumnRequest.Builder request) {
        return boards(owner).setColumn(request.build()).getProject();
    }

    private MaybeProject deleteColumn(String id, String heirId) {
        return boards(owner)
                .deleteColumn(DeleteColumnRequest.newBuilder()
                        .setProjectId(project)
                        .setId(id)
                        .setMoveToId(heirId)
                        .build());
    }

    private Task card(String name, String columnId) {
        return create(named(name).setProjectId(project).setColumnId(columnId));
    }

    private static MoveTaskRequest.Builder move(Task task) {
        return MoveTaskRequest.newBuilder().setId(task.getId());
    }

    private List<String> cardsIn(String columnId) {
        return names(where().setProjectId(project).setColumnId(columnId), by(TaskSort.Field.FIELD_POSITION, false));
    }
}
