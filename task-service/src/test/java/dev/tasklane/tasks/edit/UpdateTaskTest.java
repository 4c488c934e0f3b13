package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.ErrorCode.CONFLICT;
import static dev.tasklane.common.error.ErrorCode.UNAVAILABLE;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Priority.PRIORITY_URGENT;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_IN_PROGRESS;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static dev.tasklane.proto.UpdateTaskRequest.Clear.CLEAR_ASSIGNEE;
import static dev.tasklane.proto.UpdateTaskRequest.Clear.CLEAR_DUE_DATE;
import static dev.tasklane.proto.UpdateTaskRequest.Clear.CLEAR_PROJECT;
import static dev.tasklane.proto.UpdateTaskRequest.Clear.CLEAR_RECURRENCE;
import static dev.tasklane.proto.UpdateTaskRequest.Clear.CLEAR_REMIND_AT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Activity;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskWriter;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UpdateTaskTest extends TaskServiceFixture {

    @Inject
    TaskWriter writer;

    @Test
    void parallelEditsOfDifferentFieldsAllSurvive() {
        Task task = create("Draft");
        List<UpdateTaskRequest.Builder> edits = List.of(
                change(task).setName("Final"),
                change(task).setDescription("Details"),
                change(task).setPriority(PRIORITY_URGENT),
                change(task).setDueDate("2027-03-01"),
                change(task).setStatus(TASK_STATUS_REVIEW),
                change(task).addAddLabels("one"),
                change(task).addAddLabels("two"));

        assertThat(Race.of(edits.size(), runner -> update(edits.get(runner))).failures())
                .isEmpty();

        Task merged = reread(task);
        assertThat(merged)
                .extracting(
                        Task::getName,
                        Task::getDescription,
                        Task::getPriority,
                        Task::getDueDate,
                        Task::getStatus,
                        Task::getVersion)
                .containsExactly("Final", "Details", PRIORITY_URGENT, "2027-03-01", TASK_STATUS_REVIEW, 8L);
        assertThat(merged.getLabelsList()).containsExactlyInAnyOrder("one", "two");
        assertThat(names(where().setSearch("final details"))).containsExactly("Final");
    }

    @Test
    void anEditThatAnotherReplicaOvertakesIsWorkedOutAgain() {
        Task task = create("Draft");
        TaskWriter.Target target = TaskWriter.Target.of(task.getId());
        Consumer<Edit> countOne =
                edit -> edit.set(TaskFields.COMMENT_COUNT, edit.task().getCommentCount() + 1);

        writer.edit(owner, target, edit -> {
            if (edit.task().getVersion() == 1) {
                // Passes this process's lock, as a write from another replica would.
                writer.edit(owner, target, countOne);
            }
            countOne.accept(edit);
        });

        assertThat(reread(task).getCommentCount()).isEqualTo(2);
    }

    @Test
    void aDescriptionEditFromAStaleBaseGetsConflictAndChangesNothing() {
        Task task = create(named("Notes").setDescription("base"));
        Task theirs = update(change(task).setDescription("theirs").setPreviousDescription("base"));

        assertRefused(
                CONFLICT,
                () -> update(change(task).setName("Mine").setDescription("mine").setPreviousDescription("base")));

        assertThat(reread(task)).isEqualTo(theirs);
        assertThat(update(change(task).setDescription("theirs").setPreviousDescription("base")))
                .isEqualTo(theirs);
    }

    @Test
    void aChangeThatIsSentAgainDoesNotUndoATeammatesLaterEdit() {
        Task task = create(named("Draft").setDescription("base"));
        UpdateTaskRequest.Builder mine = change(task)
                .setMutationId("m1")
                .setName("Mine")
                .setDescription("mine")
                .setPreviousDescription("base");
        update(mine);
        Task theirs = tasks(teammate(Role.MEMBER))
                .updateTask(
                        change(task).setName("Theirs").setDescription("theirs").build())
                .getTask();

        assertThat(update(mine)).isEqualTo(theirs);
    }

    @Test
    void aChangeThatChangedNothingTheFirstTimeIsRememberedToo() {
        Task task = create("Same");
        update(change(task).setMutationId("m1").setName("Same"));
        update(change(task).setName("Later"));

        assertThat(update(change(task).setMutationId("m1").setName("Same")).getName())
                .isEqualTo("Later");
    }

    @Test
    void clearingEmptiesAFieldAndLeavingItOutKeepsIt() {
        Task task = create(named("Full")
                .setProjectId(createProject("Home").getId())
                .setDueDate("2027-01-31")
                .setRecurrence("FREQ=DAILY")
                .setRemindAt(clock.millis() + 86_400_000)
                .setAssigneeId(owner.userId()));
        Function<Task, List<Boolean>> filled = read -> List.of(
                read.hasProjectId(), read.hasDueDate(), read.hasRecurrence(), read.hasRemindAt(), read.hasAssigneeId());

        assertThat(filled.apply(update(change(task).setName("Renamed")))).containsOnly(true);
        assertThat(filled.apply(update(change(task)
                        .addAllClear(List.of(
                                CLEAR_PROJECT, CLEAR_DUE_DATE, CLEAR_RECURRENCE, CLEAR_REMIND_AT, CLEAR_ASSIGNEE)))))
                .containsOnly(false);
    }

    @Test
    void oneBadValueRefusesTheWholeEdit() {
        Task task = create(named("Draft")
                .addAllLabels(IntStream.range(0, 50).mapToObj(Integer::toString).toList()));

        assertInvalid("addLabels", () -> update(change(task).setName("Final").addAddLabels("one more")));
        assertInvalid("dueDate", () -> update(change(task).setName("Final").setDueDate("31.01.2027")));
        assertInvalid(
                "isCompleted", () -> update(change(task).setIsCompleted(true).setStatus(TASK_STATUS_REVIEW)));

        assertThat(reread(task)).isEqualTo(task);
    }

    @Test
    void activityNamesWhoChangedWhatNewestFirst() {
        Task task = create(named("Draft").addLabels("old"));
        Caller teammate = teammate(Role.MEMBER);

        tasks(teammate)
                .updateTask(change(task)
                        .setName("Draft")
                        .setStatus(TASK_STATUS_IN_PROGRESS)
                        .build());
        update(change(task).addAddLabels("new").addRemoveLabels("old"));

        assertThat(tasks(owner).listActivity(allOf(task)).getEntriesList())
                .extracting(Activity::getActorId, Activity::getField, Activity::getFrom, Activity::getTo)
                .containsExactly(
                        tuple(owner.userId(), "labels", "old", "new"),
                        tuple(teammate.userId(), "status", "todo", "in_progress"),
                        tuple(owner.userId(), "created", "", ""));
    }

    @Test
    void aLongHistoryIsKeptWholeAndCanBeReadFromAnywhere() {
        Task task = create("0");
        List<String> newestFirst = new ArrayList<>(List.of(""));
        for (int number = 1; number <= 65; number++) {
            newestFirst.add(
                    0, update(change(task).setName(Integer.toString(number))).getName());
        }

        for (int offset = 0; offset < 80; offset += 7) {
            assertThat(tasks(owner)
                            .listActivity(allOf(task).toBuilder()
                                    .setOffset(offset)
                                    .setLimit(25)
                                    .build())
                            .getEntriesList())
                    .extracting(Activity::getTo)
                    .isEqualTo(newestFirst.stream().skip(offset).limit(25).toList());
        }
    }

    @Test
    void peopleGoOnWorkingWhileAuthServiceIsDown() {
        Caller assignee = teammate(Role.MEMBER);
        Task task = create(named("Draft").setAssigneeId(assignee.userId()));

        auth.beDownDuring(() -> {
            assertThat(update(change(task).setName("Final").setAssigneeId(assignee.userId()))
                            .getName())
                    .isEqualTo("Final");
            assertThat(comment(owner, task, "Done?").getAuthorName()).isEqualTo(owner.email());
            assertRefused(UNAVAILABLE, () -> create(named("Unchecked").setAssigneeId(assignee.userId())));
        });
    }
}
