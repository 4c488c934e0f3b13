package dev.tasklane.tasks.edit;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.DuplicateTaskRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.SentCommands;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DuplicateTaskTest extends TaskServiceFixture {
    @Inject
    SentCommands commands;

    @Test
    void aCopyHasTheChecklistAndTheSubtasksButNoComments() {
        Task original = create(named("Original").addLabels("red"));
        tasks(owner)
                .setChecklistItem(SetChecklistItemRequest.newBuilder()
                        .setTaskId(original.getId())
                        .setId("item")
                        .setText("Step")
                        .build());
        comment(owner, original, "Stays");
        under(under(original, "Child"), "Grandchild");
        Task copy = duplicate(original);
        under(original, "Later");

        assertThat(duplicate(original)).isEqualTo(copy);
        assertThat(copy)
                .extracting(Task::getChecklistCount, Task::getLabelsCount, Task::getCommentCount, Task::getSubtaskCount)
                .containsExactly(1, 1, 0, 1);
        assertThat(names(where()))
                .containsExactly("Original", "Child", "Grandchild", "Copy", "Child", "Grandchild", "Later");
    }

    @Test
    void manySubtasksAreCopiedInFewTransactionsWithTheirOrderAndNumbersOfTheirOwn() {
        Task original = withSubtasks(create("Original"), 60);

        assertThat(commands.during(() -> duplicate(original)))
                .filteredOn(command -> command.containsKey("startTransaction"))
                .hasSize(3);

        assertThat(duplicate(original))
                .extracting(Task::getSubtaskCount, Task::getDoneSubtaskCount)
                .containsExactly(60, 20);
        assertThat(names(where().setParentId("copy"))).isEqualTo(names(where().setParentId(original.getId())));
        assertThat(page(listOf(where().setParentId("copy"))).getTasksList())
                .extracting(Task::getNumber)
                .isEqualTo(LongStream.rangeClosed(63, 122).boxed().toList());
    }

    @Test
    void aRepeatBesideTheFirstTryAddsNothingTwice() {
        Task original = withSubtasks(create("Original"), 30);

        assertThat(Race.of(4, runner -> duplicate(original)).failures()).isEmpty();

        assertThat(duplicate(original).getSubtaskCount()).isEqualTo(30);
        assertThat(names(where().setParentId("copy"))).hasSize(30);
    }

    @Test
    void aRepeatBringsBackNoSubtaskThatWasDeleted() {
        Task original = create("Original");
        Task child = under(original, "Child");
        under(child, "Grandchild");
        duplicate(original);
        delete(copyOf(child));

        assertThat(duplicate(original).getSubtaskCount()).isZero();
        assertThat(names(where())).containsExactly("Original", "Child", "Grandchild", "Copy");
    }

    @Test
    void aCopyThatWouldOverfillItsTreeIsRefusedBeforeItBegins() {
        Task top = create("Top");
        Task original = withSubtasks(under(top, "Original"), 3);
        seed(492, (task, number) -> task.setParentId(top.getId()));
        Task inTheWay = under(top, "In the way");

        assertThat(assertInvalid("parentId", () -> duplicate(original))).hasMessageContaining("500");
        assertThat(reread(top).getSubtaskCount()).isEqualTo(2);

        delete(inTheWay);
        assertThat(duplicate(original).getSubtaskCount()).isEqualTo(3);
        assertThat(duplicate(original).getSubtaskCount())
                .as("a repeat, in a tree that is now full")
                .isEqualTo(3);
    }

    @Test
    void theCopyOfADoneRepeatingSubtaskMakesNoSecondSuccessor() {
        Task original = create("Original");
        Task done = create(named("Water").setParentId(original.getId()).setRecurrence("FREQ=DAILY"));
        update(change(done).setIsCompleted(true));
        duplicate(original);

        update(change(copyOf(done)).setIsCompleted(false));
        update(change(copyOf(done)).setIsCompleted(true));

        assertThat(names(where().setParentId("copy"))).hasSize(2);
    }

    private Task copyOf(Task subtask) {
        return reread(Task.newBuilder()
                .setId(Keys.derived("copy", "copy", subtask.getId()))
                .build());
    }

    /** Every third is done. */
    private Task withSubtasks(Task parent, int count) {
        for (int n = 0; n < count; n++) {
            create(named("Sub " + n)
                    .setParentId(parent.getId())
                    .setStatus(n % 3 == 0 ? TaskStatus.TASK_STATUS_DONE : TaskStatus.TASK_STATUS_TODO));
        }
        return parent;
    }

    private Task duplicate(Task original) {
        return tasks(owner)
                .duplicateTask(DuplicateTaskRequest.newBuilder()
                        .setId(original.getId())
                        .setCopyId("copy")
                        .setName("Copy")
                        .build())
                .getTask();
    }
}
