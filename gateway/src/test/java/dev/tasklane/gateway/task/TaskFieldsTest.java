package dev.tasklane.gateway.task;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.FieldMask;
import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.gateway.ScriptedServices;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.CommentList;
import dev.tasklane.proto.CommentsGrpc;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.Member;
import dev.tasklane.proto.MemberList;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectList;
import dev.tasklane.proto.ProjectsGrpc;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.proto.TasksGrpc;
import dev.tasklane.proto.TeamsGrpc;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import io.grpc.Status;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskFieldsTest extends GatewayFixture {
    @BeforeEach
    void script() {
        services.answer(
                TasksGrpc.getListTasksMethod(),
                request -> TaskPage.newBuilder()
                        .addAllTasks(LongStream.range(0, request.getLimit())
                                .mapToObj(i -> Task.newBuilder()
                                        .setId("t" + i)
                                        .setName("Task " + i)
                                        .setProjectId("p" + i % 7)
                                        .setAssigneeId("u" + i % 5)
                                        .setDueDate("2027-01-31")
                                        .setCreatedAt(1_800_000_000_000L)
                                        .addLabels("home")
                                        .addChecklist(ChecklistItem.newBuilder()
                                                .setId("c")
                                                .setIsDone(true))
                                        .build())
                                .toList())
                        .build());
        services.answer(
                ProjectsGrpc.getFindProjectsMethod(),
                ids -> ProjectList.newBuilder()
                        .addAllProjects(ids.getIdsList().stream()
                                .map(id -> Project.newBuilder()
                                        .setId(id)
                                        .setName("Project " + id)
                                        .build())
                                .toList())
                        .build());
        services.answer(
                TeamsGrpc.getFindMembersMethod(),
                ids -> MemberList.newBuilder()
                        .addAllMembers(ids.getIdsList().stream()
                                .map(id -> Member.newBuilder()
                                        .setId(id)
                                        .setName("User " + id)
                                        .build())
                                .toList())
                        .build());
        services.answer(
                CommentsGrpc.getListCommentsMethod(),
                slice -> CommentList.newBuilder()
                        .addComments(Comment.newBuilder().setText("On " + slice.getTaskId()))
                        .build());
        services.answer(TasksGrpc.getUpdateTaskMethod(), request -> MaybeTask.getDefaultInstance());
    }

    @Test
    void aPageOfTasksWithAssigneesAndProjectsCostsThreeCalls() {
        JsonPath page =
                ask("{ getTasks { data { ...Card } } } fragment Card on Task { project { name } assignee { name } }");

        assertThat(page.getList("data.getTasks.data")).hasSize(100);
        assertThat(page.getMap("data.getTasks.data[13]"))
                .isEqualTo(Map.of("project", Map.of("name", "Project p6"), "assignee", Map.of("name", "User u3")));
        assertThat(services.calls()).containsExactlyInAnyOrder("ListTasks", "FindProjects", "FindMembers");
    }

    @Test
    void whatIsNotSelectedIsNotFetched() {
        ask("{ getTasks(limit: null) { data { name } } }");

        assertThat(services.received)
                .extracting(ScriptedServices.Received::request)
                .containsExactly(ListTasksRequest.newBuilder()
                        .setLimit(100)
                        .setReadMask(FieldMask.newBuilder().addPaths("name"))
                        .build());
    }

    @Test
    void tasksAreServedWithoutNamesWhileAuthServiceIsDown() {
        services.fail(TeamsGrpc.getFindMembersMethod(), Status.UNAVAILABLE.asRuntimeException());

        JsonPath page = ask("{ getTasks(limit: 1) { data { name assignee { name } } } }");

        assertThat(code(page)).isNull();
        assertThat(page.getMap("data.getTasks.data[0]"))
                .containsEntry("name", "Task 0")
                .containsEntry("assignee", null);
    }

    @Test
    void theShortCutForPlainObjectsAnswersAsTheUsualWayDoes() {
        String fields = """
                __typename id: _id status dueDate createdAt labels completedAt name @skip(if: true) version @include(if: true)
                ... on Task { checklist { isDone } project { _id } } project { name }""";

        Map<String, Object> plain =
                ask("{ getTasks(limit: 1) { data { " + fields + " } } }").getMap("data.getTasks.data[0]");
        Map<String, Object> usual =
                new LinkedHashMap<>(ask("{ getTasks(limit: 1) { data { " + fields + " comments { text } } } }")
                        .getMap("data.getTasks.data[0]"));

        assertThat(usual.remove("comments")).isEqualTo(List.of(Map.of("text", "On t0")));
        assertThat(plain)
                .containsExactlyEntriesOf(usual)
                .containsEntry("dueDate", "2027-01-31")
                .containsEntry("createdAt", 1_800_000_000_000L)
                .doesNotContainKey("name");
    }

    @Test
    void anUpdateTellsNullFromAbsent() {
        JsonPath answer = ask(
                "mutation { updateTask(data: {_id: \"a\", isCompleted: true, dueDate: null, description: null, mutationId: null}) { _id } }");

        assertThat(answer.getMap("data")).containsEntry("updateTask", null);
        assertThat(services.last(UpdateTaskRequest.class))
                .isEqualTo(UpdateTaskRequest.newBuilder()
                        .setId("a")
                        .setIsCompleted(true)
                        .setDescription("")
                        .addClear(Clear.CLEAR_DUE_DATE)
                        .build());
        assertThat(ask("mutation { updateTask(data: {_id: \"a\", name: null}) { _id } }")
                        .getString("errors[0].extensions.field"))
                .isEqualTo("name");
    }

    @Test
    void filtersArriveWholeFromVariables() {
        send(
                bearer(ann),
                "query($f: TaskFilters) { getTasks(filters: $f, sortBy: {field: dueDate, method: desc}) { total } }",
                Map.of("f", Map.of("name", Map.of("regex", "^a"), "status", List.of(), "dueTo", "2027-02-01")));

        ListTasksRequest request = services.last(ListTasksRequest.class);
        assertThat(request.getFilters().getName().getRegex()).isEqualTo("^a");
        assertThat(request.getFilters().getDueTo()).isEqualTo("2027-02-01");
        assertThat(request.getFilters().hasStatus()).isTrue();
        assertThat(request.getFilters().hasPriority()).isFalse();
        assertThat(request.getSortList())
                .containsExactly(TaskSort.newBuilder()
                        .setField(TaskSort.Field.FIELD_DUE_DATE)
                        .setDescending(true)
                        .build());
        assertThat(request.getWithTotal()).isTrue();
    }

    @Test
    void everyFieldOfATaskAsksForItsSource() {
        for (RecordComponent field : dev.tasklane.gateway.task.Task.class.getRecordComponents()) {
            assertThat(ReadMask.of(Set.of(field.getName())).getPathsList())
                    .as(field.getName())
                    .hasSize(1);
        }
        assertThat(ReadMask.of(Set.of("isCompleted", "assignee", "dueDate", "total"))
                        .getPathsList())
                .containsExactlyInAnyOrder("status", "assignee_id", "due_date");
    }
}
