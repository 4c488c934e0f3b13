package dev.tasklane.tasks.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.LiveGrpc;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangesTest extends TaskServiceFixture {

    @Inject
    Reloads reloads;

    @Test
    void aTeammateSeesEveryKindOfChange() {
        try (Listening<Change> teammate = watch(teammate(Role.VIEWER))) {
            assertThat(createProject("Launch"))
                    .isEqualTo(teammate.next(Change::hasProject).getProject());

            Task task = create(named("Draft").setDescription("Details").addLabels("docs"));
            assertThat(teammate.next(Change::hasTask).getTask()).isEqualTo(task);
            assertThat(update(change(task).setName("Final")))
                    .isEqualTo(teammate.next(Change::hasTask).getTask());
            comment(owner, task, "Hello");
            assertThat(teammate.next(Change::hasTask).getTask().getCommentCount())
                    .isOne();
            delete(task);
            assertThat(teammate.next(Change::hasTask).getTask().hasDeletedAt()).isTrue();
        }
    }

    @Test
    void anotherOrganizationReceivesNothing() {
        Caller stranger = stranger();
        try (Listening<Change> theirs = watch(stranger)) {
            create(named("Secret").setProjectId(createProject("Secret").getId()));
            reloads.request(owner.orgId());

            Task own = tasks(stranger).createTask(named("Own").build());

            assertThat(theirs.next(change -> !change.hasHeartbeat()).getTask()).isEqualTo(own);
        }
    }

    @Test
    void anImportArrivesAsOneReloadInsteadOfItsTasks() {
        try (Listening<Change> stream = watch(owner)) {
            seed(10, (task, number) -> {});
            reloads.request(owner.orgId());

            assertThat(stream.next(change -> !change.hasHeartbeat()).hasReady()).isTrue();
        }
    }

    @Test
    void emptyingTheTrashArrivesAsAReload() {
        delete(create("Old"));
        try (Listening<Change> stream = watch(owner)) {
            clock.advance(Duration.ofDays(31));

            stream.next(Change::hasReady);
            assertThat(stored("tasks")).isZero();
        }
    }

    @Test
    void aReaderThatStallsMissesChangesIsToldToReloadAndSlowsNobodyElse() {
        Task task = create(named("0").setDescription("😀".repeat(50_000)));
        int changes = 80;
        try (Listening<Change> stalled = watch(owner);
                Listening<Change> attentive = watch(owner)) {
            for (int number = 0; number < changes; number++) {
                Task changed = update(change(task).setPriorityValue(1 + number % 2));
                assertThat(attentive.next(Change::hasTask).getTask().getVersion())
                        .isEqualTo(changed.getVersion());
            }

            assertThat(stalled.readUntil(Change::hasReady).stream()
                            .filter(Change::hasTask)
                            .count())
                    .isLessThan(changes);
        }
    }

    /** Ready, so that it misses nothing from here on. */
    private Listening<Change> watch(Caller caller) {
        Listening<Change> stream = new Listening<>(() -> callers.as(caller, LiveGrpc.newBlockingStub(channels.tasks()))
                .withDeadlineAfter(Duration.ofSeconds(30))
                .watchChanges(NOTHING));
        assertThat(stream.next(first -> true).hasReady()).isTrue();
        return stream;
    }
}
