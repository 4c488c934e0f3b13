package dev.tasklane.tasks.trash;

import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TrashProjectRequest;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProjectTrashTest extends TaskServiceFixture {
    private static final ListProjectsRequest IN_TRASH =
            ListProjectsRequest.newBuilder().setInTrash(true).build();

    @Test
    void aProjectGoesToTheTrashWithItsTasksAndComesBackAsItWas() {
        String project = createProject("Plans").getId();
        Task kept = create(named("Kept").setProjectId(project));
        delete(create(named("Deleted before").setProjectId(project)));

        assertThat(projects(owner).deleteProject(trash(project).build()).getFound())
                .isTrue();

        assertThat(projects(owner)
                        .listProjects(ListProjectsRequest.newBuilder()
                                .setIncludeArchived(true)
                                .build())
                        .getProjectsList())
                .isEmpty();
        assertThat(projects(owner).listProjects(IN_TRASH).getProjectsList())
                .singleElement()
                .matches(Project::hasDeletedAt);
        assertThat(names(where())).isEmpty();
        assertThat(tasks(owner).updateTask(change(kept).setName("Late").build()).hasTask())
                .isFalse();
        assertRefused(NOT_FOUND, () -> create(named("Late").setProjectId(project)));

        assertThat(projects(owner)
                        .restoreProject(trash(project).build())
                        .getProject()
                        .hasDeletedAt())
                .isFalse();
        assertThat(page(listOf(where())).getTasksList()).containsExactly(kept);
        assertThat(names(where().setInTrash(true))).containsExactly("Deleted before");
    }

    @Test
    void aDeletionThatIsSentAgainDoesNotUndoTheRestore() {
        String project = createProject("Plans").getId();
        TrashProjectRequest deletion = trash(project).setMutationId("once").build();
        projects(owner).deleteProject(deletion);
        projects(owner).restoreProject(trash(project).build());

        assertThat(projects(owner).deleteProject(deletion).getFound()).isTrue();

        assertThat(projects(owner).listProjects(IN_TRASH).getProjectsList()).isEmpty();
    }

    @Test
    void aPrivateProjectStaysHiddenInTheTrash() {
        String secret = privateProject("Secret");
        projects(owner).deleteProject(trash(secret).build());
        Caller outsider = teammate(Role.ADMIN);

        assertThat(projects(outsider).listProjects(IN_TRASH).getProjectsList()).isEmpty();
        assertThat(projects(outsider).restoreProject(trash(secret).build()).hasProject())
                .isFalse();
    }

    @Test
    void afterThirtyDaysTheProjectAndAllInItAreGone() {
        String project = createProject("Plans").getId();
        seed(450, (task, number) -> task.setProjectId(project));
        comment(owner, create(named("Discussed").setProjectId(project)), "Hello");
        create(named("Elsewhere").setProjectId(createProject("Other").getId()));
        projects(owner).deleteProject(trash(project).build());

        clock.advance(Duration.ofDays(31));

        Waiting.await().until(() -> stored("projects") == 1);
        assertThat(stored("tasks")).isOne();
        assertThat(stored("comments")).isZero();
    }
}
