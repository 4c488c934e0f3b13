package dev.tasklane.tasks.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.project.Visibilities;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Calls that share a database command must not notice each other. */
@QuarkusTest
class BatchesTest extends TaskServiceFixture {
    @Inject
    TaskNumbers numbers;

    private static final int CALLS = 40;

    @Inject
    LatestWrites latestWrites;

    @Inject
    Tasks stored;

    @Inject
    History history;

    @Inject
    Transactions transactions;

    @Inject
    Visibilities visibilities;

    @Inject
    Event<TaskEvent> events;

    @Test
    void organizationsThatUseTheSameIdAtOnceEachGetTheirOwnTask() {
        List<Caller> owners = Stream.generate(this::stranger).limit(CALLS).toList();

        Race<Task> race = Race.of(CALLS, runner -> {
            var tasks = tasks(owners.get(runner));
            Task created =
                    tasks.createTask(named("Made by " + runner).setId("same").build());
            Task changed = tasks.updateTask(change(created)
                            .setDescription("Changed by " + runner)
                            .build())
                    .getTask();
            assertThat(tasks.getTask(id("same")).getTask()).isEqualTo(changed);
            assertThat(tasks.getTask(id("missing")).hasTask()).isFalse();
            return changed;
        });

        assertThat(race.failures()).isEmpty();
        for (int runner = 0; runner < CALLS; runner++) {
            assertThat(race.results().get(runner))
                    .extracting(Task::getOrgId, Task::getName, Task::getDescription, Task::getVersion)
                    .containsExactly(owners.get(runner).orgId(), "Made by " + runner, "Changed by " + runner, 2L);
        }
    }

    @Test
    void repeatsAmongNewTasksGetTheFirstOneBack() {
        Race<Task> race = Race.of(CALLS, runner -> create(named("Try " + runner).setId("t" + runner % 10)));

        assertThat(race.failures()).isEmpty();
        assertThat(race.results().stream().distinct())
                .containsExactlyInAnyOrderElementsOf(page(listOf(where())).getTasksList())
                .hasSize(10);
    }

    @Test
    void editsFromSeveralReplicasAreEachMadeOnce() {
        List<Task> tasks = seed(5, (task, number) -> {});

        // Each writer has locks of its own, as a replica has, so some writes of a batch find their task changed.
        Race<Boolean> race = Race.of(
                CALLS,
                runner -> new TaskWriter(
                                numbers, stored, history, visibilities, events, transactions, latestWrites, clock)
                        .edit(
                                owner,
                                TaskWriter.Target.of(tasks.get(runner % 5).getId(), ""),
                                edit -> edit.set(
                                        TaskFields.COMMENT_COUNT, edit.task().getCommentCount() + 1))
                        .isPresent());

        assertThat(race.results()).hasSize(CALLS).containsOnly(true);
        assertThat(tasks).extracting(task -> reread(task).getCommentCount()).containsOnly(CALLS / 5);
    }
}
