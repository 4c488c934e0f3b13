package dev.tasklane.gateway.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.tasklane.gateway.GatewayFixture;
import graphql.introspection.IntrospectionQuery;
import graphql.schema.GraphQLObjectType;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LimitsTest extends GatewayFixture {
    @Inject
    EngineSetup setup;

    @Test
    void theStandardIntrospectionQueryWorks() {
        assertThat(send("", IntrospectionQuery.INTROSPECTION_QUERY).getList("data.__schema.types.name"))
                .contains("Task", "BigInt", "Date", "RegExp");
    }

    @Test
    void aDeepQueryIsRefused() {
        assertRefused(
                ask("{ __schema { types " + "{ ofType ".repeat(13) + "{ name }" + " }".repeat(15)),
                "depth is above the limit of 15");
    }

    @Test
    void tooManyAliasesAreRefused() {
        assertRefused(
                ask(IntStream.range(0, 101)
                        .mapToObj(i -> "a" + i + ": __typename")
                        .collect(Collectors.joining(" ", "{", "}"))),
                "aliases than the limit of 100");
    }

    @Test
    void fragmentsThatMultiplyOrLoopAreRefused() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "fragment F%d on Query { ...F%d ...F%d }".formatted(i, i + 1, i + 1))
                .collect(Collectors.joining());

        assertRefused(ask("{ ...F0 }" + doubling + "fragment F40 on Query { __typename }"), "limit of 2,000");
        assertRefused(ask("{ ...F } fragment F on Query { ...F }"), "cycle");
    }

    @Test
    void aCostlyQueryIsRefusedWhereverItsLimitIsGiven() {
        String query = "query(%s) { getTasks(limit: $n) { data { comments { text } } } }";

        assertRefused(ask("{ getTasks(limit: 1000) { data { comments { text } } } }"), "cost is above the limit");
        assertRefused(send(bearer(ann), query.formatted("$n: BigInt"), Map.of("n", 1000)), "cost is above the limit");
        assertRefused(ask(query.formatted("$n: BigInt = 1000")), "cost is above the limit");
    }

    @Test
    void theCostKnowsEveryFieldThatTakesALimit() {
        Map<String, Long> paged = new HashMap<>();
        setup.schema().getAllTypesAsList().stream()
                .filter(GraphQLObjectType.class::isInstance)
                .flatMap(type -> ((GraphQLObjectType) type).getFields().stream())
                .filter(field -> field.getArgument("limit") != null)
                .forEach(field -> paged.put(
                        field.getName(),
                        ((Number) field.getArgument("limit")
                                        .getArgumentDefaultValue()
                                        .getValue())
                                .longValue()));

        assertThat(paged).isEqualTo(QueryLimits.PAGED);
    }

    @Test
    void aBodyOverOneMebibyteIsRefusedWithOrWithoutALength() {
        byte[] body = ("{\"query\": \"" + " ".repeat(1 << 20) + "{ health }\"}").getBytes(StandardCharsets.UTF_8);

        json().body(body).post("/graphql").then().statusCode(413).body("errors[0].message", containsString("1 MiB"));
        json().body(new BufferedInputStream(new ByteArrayInputStream(body)))
                .post("/graphql")
                .then()
                .statusCode(413)
                .body("errors[0].message", containsString("1 MiB"));
    }

    @Test
    void aBatchHoldsTwentyOperationsAndNoMore() {
        Map<String, String> operation = Map.of("query", "{ __typename }");

        assertThat(json().body(Collections.nCopies(20, operation))
                        .post("/graphql")
                        .jsonPath()
                        .getList("data.__typename"))
                .hasSize(20)
                .containsOnly("Query");
        json().body(Collections.nCopies(21, operation))
                .post("/graphql")
                .then()
                .statusCode(400)
                .body("errors[0].message", containsString("20"));
    }

    private void assertRefused(JsonPath answer, String limit) {
        assertThat(code(answer)).isEqualTo("invalidInput");
        assertThat(answer.getString("errors[0].message")).contains(limit);
        assertThat(services.calls()).isEmpty();
    }
}
