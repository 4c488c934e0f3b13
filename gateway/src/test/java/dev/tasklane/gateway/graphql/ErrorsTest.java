package dev.tasklane.gateway.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.error.Failures;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.rpc.RetryPolicy;
import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.proto.TasksGrpc;
import io.grpc.Status;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ErrorsTest extends GatewayFixture {
    private static final String CREATE = "mutation { createTask(data: {name: \"x\"}) { _id } }";

    @Test
    void aServicesRefusalKeepsItsMessageFieldAndPath() {
        services.fail(
                TasksGrpc.getCreateTaskMethod(),
                Failures.toStatus(TasklaneException.invalidInput("name", "At most 500.")));

        JsonPath answer = ask(CREATE);

        assertThat(answer.getString("errors[0].message")).isEqualTo("At most 500.");
        assertThat(answer.getList("errors[0].path")).containsExactly("createTask");
        assertThat(answer.getMap("errors[0].extensions"))
                .isEqualTo(Map.of(
                        "code",
                        "invalidInput",
                        "id",
                        "invalidInput",
                        "doLogout",
                        false,
                        "isHandled",
                        true,
                        "field",
                        "name"));
    }

    @Test
    void aFaultShowsOnlyTheRequestIdThatTheServiceGotToo() {
        services.fail(
                TasksGrpc.getCreateTaskMethod(),
                Status.INTERNAL.withDescription("mongodb://root:hunter2").asRuntimeException());

        Response answer = json().header("Authorization", bearer(ann))
                .body(Map.of("query", CREATE))
                .post("/graphql");

        assertThat(answer.asString()).doesNotContain("hunter2");
        assertThat(answer.jsonPath().getMap("errors[0].extensions"))
                .containsEntry("code", "somethingWentWrong")
                .containsEntry("isHandled", false)
                .containsEntry("requestId", services.received.get(0).context().requestId());
    }

    @Test
    void onlyCallsThatAreSafeToRepeatAreRetried() {
        services.fail(TasksGrpc.getCreateTaskMethod(), Status.UNAVAILABLE.asRuntimeException());
        services.fail(TasksGrpc.getGetTaskMethod(), Status.UNAVAILABLE.asRuntimeException());

        assertThat(code(ask(CREATE))).isEqualTo("unavailable");
        assertThat(code(ask("{ getTaskById(_id: \"a\") { _id } }"))).isEqualTo("unavailable");

        assertThat(services.calls()).containsExactly("CreateTask", "GetTask", "GetTask", "GetTask", "GetTask");
    }

    @Test
    void aWriteThatAStoppingServiceDidNotBeginIsSentAgain() {
        services.answer(TasksGrpc.getCreateTaskMethod(), request -> {
            if (services.received.size() == 1) {
                throw RetryPolicy.NOT_STARTED.asRuntimeException();
            }
            return dev.tasklane.proto.Task.newBuilder().setId("a").build();
        });

        assertThat(ask(CREATE).getString("data.createTask._id")).isEqualTo("a");
    }

    @Test
    void aNullInPlaceOfADefaultIsRefusedWhereAValueIsNeeded() {
        assertThat(List.of(
                        "query($v: String = \"x\") { getTaskById(_id: $v) { _id } }",
                        "query($v: Boolean = false) { getTasks { total @include(if: $v) } }",
                        "query($v: Boolean = false) { ... @skip(if: $v) { getTasks { total } } }"))
                .allSatisfy(query -> assertThat(send(bearer(ann), query, Collections.singletonMap("v", null))
                                .getMap("errors[0].extensions"))
                        .containsEntry("code", "invalidInput")
                        .containsEntry("field", "variables"));
        assertThat(services.calls()).isEmpty();
    }

    @Test
    void mistakesInTheQueryHaveACodeToo() {
        assertThat(List.of(
                        "{",
                        "{ nothing }",
                        "{ getTasks(limit: 1.5) { total } }",
                        "{ getTasks(limit: 99999999999999999999) { total } }",
                        "subscription { changes { kind } }"))
                .allSatisfy(query -> assertThat(code(ask(query))).isEqualTo("invalidInput"));
        assertThat(List.of(1.5, 1e25, "7"))
                .allSatisfy(limit -> assertThat(code(send(
                                bearer(ann),
                                "query($n: BigInt) { getTasks(limit: $n) { total } }",
                                Map.of("n", limit))))
                        .isEqualTo("invalidInput"));
        assertThat(services.calls()).isEmpty();
    }
}
