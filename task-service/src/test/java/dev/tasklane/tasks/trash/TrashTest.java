package dev.tasklane.tasks.trash;

import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.common.testing.Waiting.await;
import static dev.tasklane.proto.TaskSort.Field.FIELD_POSITION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TrashTest extends TaskServiceFixture {

    @Test
    void aDeletedTaskWaitsInTheTrashAndIsRestoredToItsPlace() {
        Task first = create("First");
        create("Second");

        delete(first);
        assertThat(tasks(owner).getTask(id(first.getId())).hasTask()).isFalse();
        assertThat(names(where().setInTrash(true))).containsExactly("First");

        assertThat(answerToRestoring(first).getTask().hasDeletedAt()).isFalse();
        assertThat(names(where(), by(FIELD_POSITION, false))).containsExactly("First", "Second");
        assertThat(answerToRestoring(first).getTask()).isEqualTo(reread(first));
    }

    @Test
    void aQueuedChangeToADeletedTaskIsReportedAndChangesNothing() {
        Task task = create("Gone");
        delete(task);

        assertThat(tasks(owner)
                        .updateTask(
                                change(task).setMutationId("m1").setName("Late").build())
                        .hasTask())
                .isFalse();
        assertRefused(NOT_FOUND, () -> comment(owner, task, "Late"));

        assertThat(answerToRestoring(task).getTask())
                .extracting(Task::getName, Task::getCommentCount)
                .containsExactly("Gone", 0);
    }

    @Test
    void aDeleteThatIsSentAgainDoesNotUndoARestore() {
        Task task = create("Back");
        DeleteTaskRequest request = DeleteTaskRequest.newBuilder()
                .setId(task.getId())
                .setMutationId("m1")
                .build();
        tasks(owner).deleteTask(request);
        answerToRestoring(task);

        assertThat(tasks(owner).deleteTask(request).getFound()).isTrue();

        assertThat(names(where())).containsExactly("Back");
    }

    @Test
    void aRestoreThatIsSentAgainDoesNotUndoADelete() {
        Task task = create("Gone again");
        RestoreTaskRequest request = RestoreTaskRequest.newBuilder()
                .setId(task.getId())
                .setMutationId("m1")
                .build();
        delete(task);
        tasks(owner).restoreTask(request);
        delete(task);

        assertThat(tasks(owner).restoreTask(request).getTask().hasDeletedAt()).isTrue();
        assertThat(names(where().setInTrash(true))).containsExactly("Gone again");
    }

    @Test
    void afterThirtyDaysATaskIsGoneWithItsCommentsAndHistory() {
        Task old = create("Old");
        comment(owner, old, "Hello");
        IntStream.range(0, 21).forEach(number -> update(change(old).setDescription("Take " + number)));
        Task restored = create("Restored");
        delete(old);
        delete(restored);
        clock.advance(Duration.ofHours(3));
        answerToRestoring(restored);
        delete(create("Recent"));
        assertThat(List.of(stored("comments"), stored("activity"))).containsOnly(1L);

        clock.advance(Duration.ofDays(30).minusHours(2));

        await().untilAsserted(() -> assertThat(names(where().setInTrash(true))).containsExactly("Recent"));
        assertThat(names(where())).containsExactly("Restored");
        assertThat(List.of(stored("comments"), stored("activity"))).containsOnly(0L);
    }

    private MaybeTask answerToRestoring(Task task) {
        return tasks(owner)
                .restoreTask(RestoreTaskRequest.newBuilder().setId(task.getId()).build());
    }
}
