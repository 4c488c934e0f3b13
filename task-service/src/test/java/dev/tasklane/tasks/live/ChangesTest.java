package dev.tasklane.tasks.live;

import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Reloads;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangesTest extends TaskServiceFixture {

    @Inject
    Reloads reloads;

    @Test
    void aTeammateSeesEveryKindOfChange() {
        try (Listening<Change> teammate = watch(teammate(Role.VIEWER))) {
            assertThat(createProject("Launch").toBuilder()
                            .setAccess(PROJECT_ACCESS_READ)
                            .build())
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
            reloads.request(owner.orgId(), Set.of(Visibility.INBOX));

            Task own = tasks(stranger).createTask(named("Own").build());

            assertThat(nextChange(theirs).getTask()).isEqualTo(own);
        }
    }

    @Test
    void anImportArrivesAsOneReloadInsteadOfItsTasks() {
        try (Listening<Change> stream = watch(owner)) {
            seed(10, (task, number) -> {});
            reloads.request(owner.orgId(), Set.of(Visibility.INBOX));

            assertThat(nextChange(stream).hasReady()).isTrue();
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

    @Test
    void anOutsiderHearsNothingOfAPrivateProjectUntilATaskCrossesItsBorder() {
        String secret = privateProject("Secret");
        try (Listening<Change> outsider = watch(teammate(Role.ADMIN))) {
            Task hidden = create(named("Hidden").setProjectId(secret));
            comment(owner, hidden, "Hush");
            share(secret, teammate(Role.MEMBER), PROJECT_ACCESS_READ);
            reloads.request(owner.orgId(), Set.of(secret));
            projects(owner).deleteProject(trash(privateProject("Another")).build());

            Task open = create("Open");
            assertThat(nextChange(outsider).getTask()).isEqualTo(open);

            update(change(open).setProjectId(secret).setName("Renamed in secret"));
            assertThat(nextChange(outsider))
                    .isEqualTo(
                            Change.newBuilder().setRemovedTaskId(open.getId()).build());

            Task back = update(change(open).addClear(UpdateTaskRequest.Clear.CLEAR_PROJECT));
            assertThat(nextChange(outsider).getTask()).isEqualTo(back);
        }
    }

    @Test
    void everyChangeOfAccessIsAReadyForThoseWhomItConcerns() {
        String project = privateProject("Secret");
        Caller guest = teammate(Role.GUEST);
        try (Listening<Change> stream = watch(guest)) {
            for (ProjectAccess access : List.of(PROJECT_ACCESS_READ, PROJECT_ACCESS_EDIT)) {
                share(project, guest, access);
                assertThat(nextChange(stream).hasReady()).isTrue();
                assertThat(nextChange(stream).getProject().getAccess()).isEqualTo(access);
            }

            projects(owner).deleteProject(trash(project).build());
            assertThat(nextChange(stream).hasReady()).isTrue();
            projects(owner).restoreProject(trash(project).build());
            assertThat(nextChange(stream).hasReady()).isTrue();
            assertThat(nextChange(stream).hasProject()).isTrue();

            share(project, guest, PROJECT_ACCESS_UNSPECIFIED);
            assertThat(nextChange(stream).hasReady()).isTrue();

            create(named("Too late").setProjectId(project));
            create("In the inbox");
            String next = createProject("Next").getId();
            share(next, guest, PROJECT_ACCESS_READ);
            assertThat(stream.readUntil(Change::hasProject)).noneMatch(Change::hasTask);
        }
    }
}
