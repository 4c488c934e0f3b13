package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.ErrorCode.INVALID_INPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.error.Failures;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.DeleteChecklistItemRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChecklistTest extends TaskServiceFixture {

    @Test
    void itemsKeepTheirOrderAndWhatAChangeLeavesOut() {
        Task task = create("Pack");
        set(item(task, "a").setText("Tent"));
        set(item(task, "b").setText("Stove"));

        set(item(task, "a").setIsDone(true));
        Task after = set(item(task, "a").setText("Big tent"));

        assertThat(after.getChecklistList())
                .extracting(ChecklistItem::getText, ChecklistItem::getIsDone)
                .containsExactly(tuple("Big tent", true), tuple("Stove", false));
    }

    @Test
    void aDeletedItemComesBackNeitherByALateTickNorByARepeatOfItsAdding() {
        Task task = create("Pack");
        SetChecklistItemRequest.Builder add = item(task, "a").setText("Tent").setMutationId("m1");
        set(add);
        tasks(owner)
                .deleteChecklistItem(DeleteChecklistItemRequest.newBuilder()
                        .setTaskId(task.getId())
                        .setId("a")
                        .build());

        set(item(task, "a").setIsDone(true));

        assertThat(set(add).getChecklistList()).isEmpty();
    }

    @Test
    void parallelAdditionsSurviveUpToTheLimitOf200() {
        Task task = seed(
                        1,
                        (draft, number) -> IntStream.range(0, 195)
                                .forEach(item -> draft.addChecklistBuilder()
                                        .setId("old" + item)
                                        .setText("Old")))
                .get(0);

        Race<Task> race = Race.of(8, runner -> set(item(task, "new" + runner).setText("New")));

        assertThat(race.failures()).hasSize(3).allMatch(failure -> Failures.is(failure, INVALID_INPUT));
        assertThat(reread(task).getChecklistList()).hasSize(200);
    }

    private static SetChecklistItemRequest.Builder item(Task task, String id) {
        return SetChecklistItemRequest.newBuilder().setTaskId(task.getId()).setId(id);
    }

    private Task set(SetChecklistItemRequest.Builder request) {
        return tasks(owner).setChecklistItem(request.build()).getTask();
    }
}
