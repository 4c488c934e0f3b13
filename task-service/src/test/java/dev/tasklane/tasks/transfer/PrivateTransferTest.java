package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ExportRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TransferGrpc;
import dev.tasklane.proto.UpdateProjectRequest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PrivateTransferTest extends TransferFixture {

    @Test
    void anImportNeverMergesIntoAProjectThatItsAuthorCannotEdit() {
        String file = "Name,Project\nFirst,Hidden\nSecond,Read-only\nThird,Deleted\nFourth,Shared\n";
        Caller member = teammate(Role.MEMBER);
        String shared = privateProject("Shared");
        List<String> closed = List.of(
                privateProject("Hidden"),
                privateProject("Read-only"),
                createProject("Deleted").getId());
        share(shared, member, PROJECT_ACCESS_EDIT);
        share(closed.get(1), member, PROJECT_ACCESS_READ);
        projects(owner).deleteProject(trash(closed.get(2)).build());

        ImportReport report = upload(member, file("Plans.csv"), file.getBytes(UTF_8));

        assertThat(report.getProjectIdsList()).hasSize(4).contains(shared).doesNotContainAnyElementsOf(closed);
        assertThat(upload(member, file("Plans.csv"), file.getBytes(UTF_8)).getSkipped())
                .isEqualTo(4);
    }

    @Test
    void anExportWhoseWorkHasBeenHiddenSinceComesInAsACopyAndOnlyOnce() {
        String project = createProject("Plans").getId();
        Task inProject = create(named("In the project").setProjectId(project));
        Task moved = create("Moved away");
        Caller member = teammate(Role.MEMBER);
        byte[] export = export(member, ExportFormat.EXPORT_FORMAT_JSON).getBytes(UTF_8);
        projects(owner)
                .updateProject(UpdateProjectRequest.newBuilder()
                        .setId(project)
                        .setIsPrivate(true)
                        .build());
        moved = update(change(moved).setProjectId(project));

        assertThat(upload(member, file("all.json"), export).getCreated()).isEqualTo(2);
        assertThat(upload(member, file("all.json"), export).getCreated()).isZero();

        assertThat(namesSeenBy(member)).containsExactlyInAnyOrder("In the project", "Moved away");
        assertThat(page(listOf(where().setProjectId(project))).getTasksList()).containsExactly(inProject, moved);
    }

    @Test
    void aFileCanBeImportedAgainAfterItsProjectWasDeleted() {
        projects(owner).deleteProject(trash(upload(rows(3)).getProjectIds(0)).build());

        assertThat(upload(rows(3)).getCreated()).isEqualTo(3);
        assertThat(all()).hasSize(3);
    }

    @Test
    void aPrivateProjectStaysPrivateInAnotherOrganizationWithThoseOfItsMembersWhoAreThere() {
        String secret = privateProject("Secret");
        Caller reader = share(secret, teammate(Role.MEMBER), PROJECT_ACCESS_READ);
        create(named("Hidden").setProjectId(secret));
        String export = export(owner, ExportFormat.EXPORT_FORMAT_JSON);
        assertThat(export).startsWith("{\"tasklane\":2,");

        owner = stranger();
        Caller sameAddress = auth.add(new Caller(
                "session",
                "other-" + reader.userId(),
                owner.orgId(),
                reader.email(),
                Role.MEMBER,
                1,
                Caller.Scope.SESSION,
                reader.expiresAt()));
        upload(file("all.json"), export);

        assertThat(namesSeenBy(owner)).containsExactly("Hidden");
        assertThat(namesSeenBy(teammate(Role.ADMIN))).isEmpty();
        assertThat(projects(sameAddress)
                        .findProjects(Ids.newBuilder().addIds(secret).build())
                        .getProjects(0)
                        .getAccess())
                .isEqualTo(PROJECT_ACCESS_READ);
    }

    @Test
    void anImportAssignsNobodyWhoCannotSeeTheProject() {
        Caller outsider = teammate(Role.MEMBER);

        ImportReport report = upload(
                file("Plans.csv").setProjectId(privateProject("Secret")), "Name,Assignee\nPlan," + outsider.email());

        assertThat(task("Plan").hasAssigneeId()).isFalse();
        assertThat(report.getWarningsList())
                .singleElement()
                .asString()
                .startsWith("Assignees who cannot see the project");
    }

    @Test
    void anExportEndsWhenItsReaderIsTakenOffAProjectInIt() {
        String secret = privateProject("Secret");
        Caller reader = share(secret, teammate(Role.MEMBER), PROJECT_ACCESS_READ);
        seed(400, (task, number) -> task.setProjectId(secret).setDescription("x".repeat(50_000)));
        try (Listening<ExportPart> export =
                new Listening<>(() -> callers.as(reader, TransferGrpc.newBlockingStub(channels.tasks()))
                        .exportFile(ExportRequest.getDefaultInstance()))) {
            export.next(first -> true);

            share(secret, reader, PROJECT_ACCESS_UNSPECIFIED);

            assertRefused(FORBIDDEN, () -> export.next(last -> false));
        }
    }
}
