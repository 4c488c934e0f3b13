package dev.tasklane.tasks.project;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.UpdateProjectRequest;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ProjectTest extends TaskServiceFixture {

    @Test
    void aProjectIsRenamedAndColoured() {
        Project created = createProject("Home");
        String id = created.getId();

        change(id, request -> request.setColor("#4f46e5"));
        assertThat(change(id, request -> request.setName("House")))
                .isEqualTo(Project.newBuilder()
                        .setId(id)
                        .setName("House")
                        .setColor("#4f46e5")
                        .setVersion(3)
                        .addAllColumns(created.getColumnsList())
                        .setAccess(ProjectAccess.PROJECT_ACCESS_EDIT)
                        .build());

        assertInvalid("color", () -> change(id, request -> request.setColor("url(x)")));
        assertThat(change(id, request -> request.setColor("")).hasColor()).isFalse();
    }

    @Test
    void anArchivedProjectLeavesTheListAndKeepsItsTasks() {
        String home = createProject("Home").getId();
        createProject("Work");
        create(named("Paint").setProjectId(home));

        change(home, request -> request.setIsArchived(true));
        assertThat(listed(false)).containsExactly("Work");
        assertThat(listed(true)).containsExactly("Home", "Work");
        assertThat(names(where().setProjectId(home))).containsExactly("Paint");

        change(home, request -> request.setIsArchived(false));
        assertThat(listed(false)).containsExactly("Home", "Work");
    }

    @Test
    void theSameIdAgainReturnsTheProjectAndChangesNothing() {
        Project first = createProject("Home");

        assertThat(projects(owner)
                        .createProject(CreateProjectRequest.newBuilder()
                                .setId(first.getId())
                                .setName("Other")
                                .build()))
                .isEqualTo(first);
    }

    private Project change(String id, UnaryOperator<UpdateProjectRequest.Builder> fields) {
        return projects(owner)
                .updateProject(fields.apply(UpdateProjectRequest.newBuilder().setId(id))
                        .build())
                .getProject();
    }

    private Stream<String> listed(boolean includeArchived) {
        return projects(owner)
                .listProjects(ListProjectsRequest.newBuilder()
                        .setIncludeArchived(includeArchived)
                        .build())
                .getProjectsList()
                .stream()
                .map(Project::getName);
    }
}
