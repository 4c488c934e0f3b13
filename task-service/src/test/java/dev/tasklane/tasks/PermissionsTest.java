package dev.tasklane.tasks;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.TaskSort.Field.FIELD_POSITION;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Outcome;
import dev.tasklane.proto.AddCommentRequest;
import dev.tasklane.proto.CommentsGrpc;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.DeleteChecklistItemRequest;
import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.EditCommentRequest;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.LiveGrpc;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.ProjectsGrpc;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.StringFilters;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSlice;
import dev.tasklane.proto.TasksGrpc;
import dev.tasklane.proto.UpdateProjectRequest;
import dev.tasklane.proto.UpdateTaskRequest;
import io.grpc.MethodDescriptor;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method that touches the work, against every role, a read-only API token, a stranger and no token. */
@QuarkusTest
class PermissionsTest extends TaskServiceFixture {

    private static final Map<String, MethodDescriptor<?, ?>> METHODS = Outcome.methodsOf(
            TasksGrpc.getServiceDescriptor(),
            ProjectsGrpc.getServiceDescriptor(),
            CommentsGrpc.getServiceDescriptor(),
            LiveGrpc.getServiceDescriptor());

    private record Row(String method, Role needed, Message request) {}

    /** The project, the task, its checklist item and its comment all have the given id. */
    private static List<Row> table(String id) {
        TaskSlice slice = TaskSlice.newBuilder().setTaskId(id).setLimit(10).build();
        return List.of(
                new Row("GetTask", Role.VIEWER, id(id)),
                new Row(
                        "ListTasks",
                        Role.VIEWER,
                        listOf(where().setId(StringFilters.newBuilder().setEq(id)))
                                .setWithTotal(true)
                                .build()),
                new Row("ListActivity", Role.VIEWER, slice),
                new Row("ListComments", Role.VIEWER, slice),
                new Row("ListProjects", Role.VIEWER, ListProjectsRequest.getDefaultInstance()),
                new Row("FindProjects", Role.VIEWER, Ids.newBuilder().addIds(id).build()),
                new Row("WatchChanges", Role.VIEWER, NOTHING),
                new Row("CreateTask", Role.MEMBER, named("New").setProjectId(id).build()),
                new Row(
                        "UpdateTask",
                        Role.MEMBER,
                        UpdateTaskRequest.newBuilder()
                                .setId(id)
                                .setName("Changed")
                                .build()),
                new Row(
                        "MoveTask",
                        Role.MEMBER,
                        MoveTaskRequest.newBuilder()
                                .setId(id)
                                .setStatus(TASK_STATUS_DONE)
                                .build()),
                new Row("SetChecklistItem", Role.MEMBER, item(id, "Changed")),
                new Row(
                        "DeleteChecklistItem",
                        Role.MEMBER,
                        DeleteChecklistItemRequest.newBuilder()
                                .setTaskId(id)
                                .setId(id)
                                .build()),
                new Row(
                        "AddComment",
                        Role.MEMBER,
                        AddCommentRequest.newBuilder()
                                .setId(id)
                                .setTaskId(id)
                                .setText("Again")
                                .build()),
                new Row(
                        "EditComment",
                        Role.MEMBER,
                        EditCommentRequest.newBuilder()
                                .setId(id)
                                .setText("Changed")
                                .build()),
                new Row("DeleteComment", Role.MEMBER, id(id)),
                new Row(
                        "DeleteTask",
                        Role.MEMBER,
                        DeleteTaskRequest.newBuilder().setId(id).build()),
                new Row(
                        "RestoreTask",
                        Role.MEMBER,
                        RestoreTaskRequest.newBuilder().setId(id).build()),
                new Row(
                        "UpdateProject",
                        Role.MEMBER,
                        UpdateProjectRequest.newBuilder()
                                .setId(id)
                                .setName("Changed")
                                .build()),
                new Row(
                        "CreateProject",
                        Role.MEMBER,
                        CreateProjectRequest.newBuilder()
                                .setId("new")
                                .setName("New")
                                .build()));
    }

    @Test
    void everyMethodHasARow() {
        assertThat(table("any")).extracting(Row::method).containsExactlyInAnyOrderElementsOf(METHODS.keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"VIEWER", "MEMBER", "ADMIN", "OWNER"})
    void aViewerReadsAndEveryoneElseAlsoWrites(Role role) {
        Caller caller = teammate(role);
        makeWork(role == Role.VIEWER ? owner : caller, "work");

        assertMayDoOnlyWhatItNeeds(caller, role);
    }

    @Test
    void anOwnersReadOnlyApiTokenOnlyReads() {
        makeWork(owner, "work");

        assertMayDoOnlyWhatItNeeds(ownersScript(Caller.Scope.API_READ_ONLY), Role.VIEWER);
    }

    @Test
    void nothingWorksWithoutAToken() {
        for (Row row : table("any")) {
            assertThat(Outcome.of(TasksGrpc.newBlockingStub(channels.tasks()), METHODS.get(row.method()), row.request())
                            .refusal())
                    .as(row.method())
                    .isEqualTo(UNAUTHORIZED);
        }
    }

    @Test
    void aStrangerCannotReadChangeDeleteOrDetectAnything() {
        makeWork(owner, "work");
        List<Outcome> before = everythingReadable("work");

        assertThat(outcomes(stranger(), table("work"))).isEqualTo(outcomes(stranger(), table("nothing")));

        assertThat(everythingReadable("work")).isEqualTo(before);
    }

    @Test
    void anotherOrganizationMayUseTheSameIdsForWorkOfItsOwn() {
        makeWork(owner, "work");
        List<Outcome> before = everythingReadable("work");
        Caller stranger = stranger();

        makeWork(stranger, "work");

        assertThat(tasks(stranger).getTask(id("work")).getTask().getOrgId()).isEqualTo(stranger.orgId());
        assertMayDoOnlyWhatItNeeds(stranger, Role.OWNER);
        assertThat(everythingReadable("work")).isEqualTo(before);
    }

    @Test
    void idsInsideInputsCannotReachIntoAnotherOrganization() {
        Caller stranger = stranger();
        makeWork(stranger, "theirs");
        Task first = create("First");
        create("Second");
        create("Third");

        assertRefused(NOT_FOUND, () -> create(named("New").setAssigneeId(stranger.userId())));
        assertRefused(NOT_FOUND, () -> update(change(first).setAssigneeId(stranger.userId())));
        assertRefused(NOT_FOUND, () -> update(change(first).setProjectId("theirs")));
        assertThat(names(where().setProjectId("theirs"))).isEmpty();

        // Their card is older than all three, so landing below it would be the top; an unknown one means the bottom.
        tasks(owner)
                .moveTask(MoveTaskRequest.newBuilder()
                        .setId(first.getId())
                        .setStatus(TASK_STATUS_TODO)
                        .setAfterId("theirs")
                        .build());
        assertThat(names(where(), by(FIELD_POSITION, false))).containsExactly("Second", "Third", "First");
    }

    private void assertMayDoOnlyWhatItNeeds(Caller caller, Role power) {
        for (Row row : table("work")) {
            assertThat(Outcome.of(tasks(caller), METHODS.get(row.method()), row.request())
                            .refusal())
                    .as(row.method())
                    .isEqualTo(power.includes(row.needed()) ? null : FORBIDDEN);
        }
    }

    private List<Outcome> everythingReadable(String id) {
        return outcomes(
                owner,
                table(id).stream().filter(row -> row.needed() == Role.VIEWER).toList());
    }

    private List<Outcome> outcomes(Caller caller, List<Row> rows) {
        return rows.stream()
                .map(row -> Outcome.of(tasks(caller), METHODS.get(row.method()), row.request()))
                .toList();
    }

    private void makeWork(Caller author, String id) {
        projects(author)
                .createProject(CreateProjectRequest.newBuilder()
                        .setId(id)
                        .setName("Project")
                        .build());
        tasks(author).createTask(named("Task").setId(id).build());
        tasks(author).setChecklistItem(item(id, "Item"));
        comments(author)
                .addComment(AddCommentRequest.newBuilder()
                        .setId(id)
                        .setTaskId(id)
                        .setText("Comment")
                        .build());
    }

    private static SetChecklistItemRequest item(String id, String text) {
        return SetChecklistItemRequest.newBuilder()
                .setTaskId(id)
                .setId(id)
                .setText(text)
                .build();
    }
}
