package dev.tasklane.tasks.edit;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.SentCommands;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.BsonString;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubtasksTest extends TaskServiceFixture {
    @Inject
    SentCommands commands;

    @Test
    void aParentCountsItsSubtasksThroughEveryKindOfChange() {
        Task parent = create("Parent");
        Task other = create("Other");
        Task first = under(parent, "First");
        Task repeating = create(named("Repeating").setParentId(parent.getId()).setRecurrence("FREQ=DAILY"));
        assertThat(progressOf(parent)).isEqualTo("0/2");

        update(change(repeating).setIsCompleted(true));
        assertThat(progressOf(parent)).as("with the successor").isEqualTo("1/3");
        update(change(repeating).setIsCompleted(false));
        delete(first);
        assertThat(progressOf(parent)).isEqualTo("0/1");
        restore(first);
        update(change(first).setIsCompleted(true).setParentId(other.getId()));
        assertThat(List.of(progressOf(parent), progressOf(other))).containsExactly("0/1", "1/1");
        assertThat(names(where().setParentId(other.getId()))).containsExactly("First");
    }

    @Test
    void subtasksThatAreAddedAndCompletedAtOnceAreAllCountedOnce() {
        Task parent = create("Parent");

        assertThat(Race.of(
                                12,
                                runner -> update(change(create(named("Sub")
                                                .setId("sub" + runner / 2)
                                                .setParentId(parent.getId())))
                                        .setIsCompleted(true)))
                        .failures())
                .isEmpty();
        assertThat(progressOf(parent)).isEqualTo("6/6");
    }

    @Test
    void aTreeMovesAndGoesToTheTrashTogether() {
        String project = createProject("Elsewhere").getId();
        Task parent = create("Parent");
        Task child = under(parent, "Child");
        Task grandchild = under(child, "Grandchild");
        Task deletedBefore = under(parent, "Deleted before");
        delete(deletedBefore);
        clock.advance(Duration.ofSeconds(1));

        update(change(parent).setProjectId(project));
        assertThat(names(where().setProjectId(project))).containsExactly("Parent", "Child", "Grandchild");
        assertThat(under(grandchild, "New").getProjectId()).isEqualTo(project);
        delete(parent);
        assertThat(names(where())).isEmpty();
        restore(parent);
        assertThat(names(where())).containsExactly("Parent", "Child", "Grandchild", "New");
        assertThat(List.of(progressOf(parent), progressOf(child))).containsOnly("0/1");
        assertThat(restore(deletedBefore).hasParentId())
                .as("its parent has left the inbox")
                .isFalse();
        assertThat(update(change(child).addClear(Clear.CLEAR_PROJECT)).hasParentId())
                .isFalse();
        assertThat(reread(grandchild).hasProjectId()).isFalse();
        assertThat(progressOf(parent)).isEqualTo("0/0");
    }

    @Test
    void ofTwoPeopleWhoWouldTogetherMakeACycleOneIsRefused() {
        for (int round = 0; round < 10; round++) {
            List<Task> tops = List.of(create("A"), create("B"));
            // Every other round, neither names the other's task but one below it.
            List<Task> parents = round % 2 == 0
                    ? tops
                    : tops.stream().map(top -> under(top, "Below")).toList();

            Race<Task> race = Race.of(
                    2,
                    runner -> update(change(tops.get(runner))
                            .setParentId(parents.get(1 - runner).getId())));

            assertThat(race.results()).hasSize(1);
            assertInvalid("parentId", () -> {
                throw race.failures().get(0);
            });
        }
    }

    @Test
    void aParentInAnotherProjectOrAHiddenOneIsRefused() {
        Task hidden = create(named("Hidden").setProjectId(privateProject("Secret")));
        Task open = create("Open");
        var outsider = tasks(teammate(Role.MEMBER));

        assertInvalid(
                "parentId",
                () -> create(named("Split").setParentId(open.getId()).setProjectId(hidden.getProjectId())));
        assertRefused(
                ErrorCode.NOT_FOUND,
                () -> outsider.createTask(
                        named("Spy").setParentId(hidden.getId()).build()));
        assertRefused(
                ErrorCode.NOT_FOUND,
                () -> outsider.updateTask(
                        change(open).setParentId(hidden.getId()).build()));
        assertThat(update(change(open).setParentId(hidden.getId())).getProjectId())
                .isEqualTo(hidden.getProjectId());
    }

    @Test
    void aTreeIsAtMostFiveDeepAndHoldsFiveHundred() {
        List<Task> line = Stream.iterate(create("Top"), above -> under(above, "Below"))
                .limit(6)
                .toList();
        Task withChild = create("With a child");
        under(withChild, "Child");
        assertThat(assertInvalid("parentId", () -> under(line.get(5), "Too deep")))
                .hasMessageContaining("5 deep");
        assertInvalid(
                "parentId",
                () -> update(change(withChild).setParentId(line.get(4).getId())));

        seed(495, (task, number) -> task.setParentId(line.get(0).getId()));
        assertThat(assertInvalid("parentId", () -> under(line.get(1), "Too many")))
                .hasMessageContaining("500");
        assertThat(delete(line.get(0))).isTrue();
        assertThat(names(where())).containsExactly("With a child", "Child");
    }

    @Test
    void aSeriesGoesOnOutsideItsParentOnceThatIsFull() {
        Task parent = create("Parent");
        Task first = create(named("Water").setParentId(parent.getId()).setRecurrence("FREQ=DAILY"));
        seed(498, (task, number) -> task.setParentId(parent.getId()));

        Task last = completeForSuccessor(first);
        Task outside = completeForSuccessor(last);

        assertThat(last.getParentId()).isEqualTo(parent.getId());
        assertThat(outside.hasParentId()).isFalse();
        assertThat(outside.getRecurrence()).isEqualTo(first.getRecurrence());
        assertThat(progressOf(parent)).isEqualTo("2/2");
    }

    @Test
    void ofATreeThatAnImportLeftInTheTrashNoMoreComeBackWithItThanFit() {
        long deletedAt = clock.millis();
        Task top = seed(1, (task, number) -> task.setDeletedAt(deletedAt)).get(0);
        List<Task> below =
                seed(501, (task, number) -> task.setParentId(top.getId()).setDeletedAt(deletedAt));

        assertThat(restore(top).getSubtaskCount()).isEqualTo(500);

        assertThat(names(where().setInTrash(true))).containsExactly("500");
        assertThat(restore(below.get(500)).hasParentId()).isFalse();
    }

    @Test
    void aTreeGoesToTheTrashWithOneReadForEachLevel() {
        Task top = create("Top");
        Stream.generate(() -> under(top, "Child")).limit(20).forEach(child -> under(child, "Grandchild"));

        assertThat(commands.during(() -> delete(top)))
                .filteredOn(command -> new BsonString("tasks").equals(command.get("find")))
                .hasSize(3);
    }

    @Test
    void editsThatWriteOneParentTakeTurnsInsteadOfUndoingEachOther() {
        Task top = create("Top");
        List<Task> parents = List.of(under(top, "Left"), under(top, "Right"));
        List<Task> loose = seed(16, (task, number) -> {});

        List<BsonDocument> sent = commands.during(() -> assertThat(Race.of(
                                16,
                                runner -> update(change(loose.get(runner))
                                        .setParentId(parents.get(runner % 2).getId())))
                        .failures())
                .isEmpty());

        assertThat(parents).extracting(this::progressOf).containsExactly("0/8", "0/8");
        assertThat(sent)
                .filteredOn(command -> command.containsKey("startTransaction"))
                .as("an edit starts again only if it read the parents just before its turn became free")
                .hasSizeBetween(16, 32);
    }

    @Test
    void addingASubtaskDoesNotReadTheTextsOfTheOthers() {
        Task parent = create("Parent");
        under(parent, "First");

        assertThat(commands.during(() -> under(parent, "Second")))
                .filteredOn(command -> command.toJson().contains("by_parent"))
                .singleElement()
                .satisfies(find -> assertThat(find.getDocument("projection"))
                        .containsOnlyKeys("_id", "orgId", "id", "subtaskCount", "deletedAt"));
    }

    private Task completeForSuccessor(Task task) {
        update(change(task).setIsCompleted(true));
        return reread(
                Task.newBuilder().setId(Keys.derived("successor", task.getId())).build());
    }

    private String progressOf(Task task) {
        Task now = reread(task);
        return now.getDoneSubtaskCount() + "/" + now.getSubtaskCount();
    }
}
