package dev.tasklane.tasks.edit;

import static dev.tasklane.proto.TaskSort.Field.FIELD_POSITION;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MoveTaskTest extends TaskServiceFixture {

    @Test
    void aCardLandsAtTheTopOrDirectlyBelowAnotherAndOnlyItIsWritten() {
        Task a = create("a");
        Task b = create("b");
        Task c = create("c");

        move(drop(c, TASK_STATUS_TODO));
        assertThat(column(TASK_STATUS_TODO)).containsExactly("c", "a", "b");
        move(drop(c, TASK_STATUS_TODO).setAfterId(a.getId()));
        assertThat(column(TASK_STATUS_TODO)).containsExactly("a", "c", "b");
        move(drop(c, TASK_STATUS_TODO).setAfterId(b.getId()));
        create("d");

        assertThat(column(TASK_STATUS_TODO)).containsExactly("a", "b", "c", "d");
        assertThat(List.of(reread(a), reread(b))).containsExactly(a, b);
    }

    @Test
    void aDropBelowACardThatHasLeftTheColumnLandsAtTheBottom() {
        Task left = create(named("left").setStatus(TASK_STATUS_DONE));
        create(named("stays").setStatus(TASK_STATUS_DONE));
        Task moving = create("moving");
        move(drop(left, TASK_STATUS_REVIEW));

        assertThat(move(drop(moving, TASK_STATUS_DONE).setAfterId(left.getId())).hasCompletedAt())
                .isTrue();

        assertThat(column(TASK_STATUS_DONE)).containsExactly("stays", "moving");
    }

    @Test
    void aThousandDropsIntoTheSameGapKeepTheirOrder() {
        Task top = create("top");
        create("bottom");
        List<String> expected = new ArrayList<>(List.of("bottom"));

        for (Task card : seed(1_000, (task, number) -> task.setStatus(TASK_STATUS_REVIEW))) {
            expected.add(
                    0,
                    move(drop(card, TASK_STATUS_TODO).setAfterId(top.getId())).getName());
        }

        assertThat(page(listOf(where().setInInbox(true), by(FIELD_POSITION, false))
                                .setOffset(2))
                        .getTasksList())
                .extracting(Task::getName)
                .isEqualTo(expected.subList(1, 1_001));
    }

    @Test
    void parallelMovesLeaveOneOrderThatEveryClientAgreesOn() {
        Task top = create("top");
        create("bottom");
        List<Task> cards = seed(10, (task, number) -> task.setStatus(TASK_STATUS_REVIEW));

        Race<Task> race = Race.of(
                cards.size(),
                runner -> move(drop(cards.get(runner), TASK_STATUS_TODO).setAfterId(top.getId())));

        List<String> asClientsSort = race.results().stream()
                .sorted(Comparator.comparing(Task::getPosition).thenComparing(Task::getId))
                .map(Task::getName)
                .toList();
        assertThat(column(TASK_STATUS_TODO))
                .hasSize(12)
                .startsWith("top")
                .containsSequence(asClientsSort)
                .endsWith("bottom");
    }

    @Test
    void aMoveThatIsSentAgainDoesNotUndoALaterOne() {
        Task task = create("card");
        move(drop(task, TASK_STATUS_REVIEW).setMutationId("m1"));
        Task later = move(drop(task, TASK_STATUS_DONE));

        assertThat(move(drop(task, TASK_STATUS_REVIEW).setMutationId("m1"))).isEqualTo(later);
    }

    @Test
    void aCardGoesBackToItsFormerPosition() {
        create("a");
        Task b = create("b");
        create("c");
        move(drop(b, TASK_STATUS_DONE));

        move(drop(b, TASK_STATUS_TODO).setFormerPosition(b.getPosition()));

        assertThat(column(TASK_STATUS_TODO)).containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a0", "i000000000", "izzzzzzzzz", "i700000000 ", "i7000000000"})
    void aFormerPositionThatNoCardCouldHaveHadLeavesItToTheCardAbove(String position) {
        Task a = create("a");
        create("b");

        move(drop(create("c"), TASK_STATUS_TODO).setAfterId(a.getId()).setFormerPosition(position));

        assertThat(column(TASK_STATUS_TODO)).containsExactly("a", "c", "b");
    }

    private static MoveTaskRequest.Builder drop(Task task, TaskStatus column) {
        return MoveTaskRequest.newBuilder().setId(task.getId()).setStatus(column);
    }

    private Task move(MoveTaskRequest.Builder request) {
        return tasks(owner).moveTask(request.build()).getTask();
    }

    private List<String> column(TaskStatus status) {
        return names(
                where().setInInbox(true)
                        .setStatus(TaskFilters.Statuses.newBuilder().addValues(status)),
                by(FIELD_POSITION, false));
    }
}
