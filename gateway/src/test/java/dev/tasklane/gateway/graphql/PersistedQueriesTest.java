package dev.tasklane.gateway.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.gateway.GatewayFixture;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PersistedQueriesTest extends GatewayFixture {
    private static final String QUERY = "{__typename}";
    private static final String HASH = "ecf4edb46db40b5132295c0291d62fb65d6759a9eedfa4d5d612dd5ec54a6b38";

    @Test
    void aHashStandsForAQueryOnceItsOwnTextHasBeenSent() {
        assertThat(code(persisted("{ getMembers { email } }"))).isEqualTo("invalidInput");
        assertThat(persisted(null).getString("errors[0].message")).isEqualTo("PersistedQueryNotFound");

        persisted(QUERY);

        assertThat(persisted(null).getString("data.__typename")).isEqualTo("Query");
    }

    private static JsonPath persisted(String query) {
        Map<String, Object> request = new HashMap<>();
        request.put("query", query);
        request.put("extensions", Map.of("persistedQuery", Map.of("version", 1, "sha256Hash", HASH)));
        return json().accept(query == null ? "application/graphql-response+json" : "application/json")
                .body(request)
                .post("/graphql")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
