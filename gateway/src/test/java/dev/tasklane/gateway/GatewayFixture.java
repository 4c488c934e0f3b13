package dev.tasklane.gateway;

import static org.awaitility.Awaitility.await;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.testing.TestCallers;
import dev.tasklane.common.testing.TestClock;
import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.proto.MemberList;
import dev.tasklane.proto.TeamsGrpc;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;

/** What every test of the running gateway starts from: scripted services and a signed-in owner. */
public abstract class GatewayFixture {
    @Inject
    protected ScriptedServices services;

    @Inject
    protected TestCallers callers;

    @Inject
    protected TestClock clock;

    @Inject
    Revocations revocations;

    protected Caller ann;

    @BeforeEach
    protected void signIn() {
        await().pollDelay(Duration.ZERO).until(revocations::isCaughtUp);
        services.received.clear();
        services.answer(TeamsGrpc.getListMembersMethod(), request -> MemberList.getDefaultInstance());
        ann = callers.newOwner();
    }

    protected static RequestSpecification json() {
        return RestAssured.given().contentType(ContentType.JSON);
    }

    protected static JsonPath send(String authorization, String query) {
        return send(authorization, query, Map.of());
    }

    protected static JsonPath send(String authorization, String query, Map<String, ?> variables) {
        return json().header("Authorization", authorization)
                .body(Map.of("query", query, "variables", variables))
                .post("/graphql")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    protected JsonPath ask(String query) {
        return send(bearer(ann), query);
    }

    protected String bearer(Caller caller) {
        return "Bearer " + callers.token(caller);
    }

    protected static String code(JsonPath answer) {
        return answer.getString("errors[0].extensions.code");
    }
}
