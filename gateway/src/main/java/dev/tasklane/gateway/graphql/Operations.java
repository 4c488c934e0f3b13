package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.gateway.http.Exchange;
import graphql.GraphQLError;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Map;

/** Runs GraphQL for another route, which so gets the API's roles, limits and errors. */
@Singleton
public class Operations {
    private final Engine engine;

    Operations(Engine engine) {
        this.engine = engine;
    }

    /** The operation's data. It fails with the first error. */
    public Uni<JsonObject> run(Exchange exchange, String query, JsonObject variables) {
        return Uni.createFrom()
                .completionStage(() ->
                        engine.execute(new Params(query, null, variables.getMap(), null), exchange, anyKind -> {}))
                .map(result -> {
                    if (!result.getErrors().isEmpty()) {
                        GraphQLError first = result.getErrors().get(0);
                        throw ErrorCode.of(Errors.codeOf(first)).error(first.getMessage());
                    }
                    return new JsonObject(result.<Map<String, Object>>getData());
                });
    }
}
