package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.TasklaneException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters of one GraphQL request, over either transport. It has a query, a hash, or both. */
record Params(
        @Nullable String query,
        @Nullable String operationName,
        Map<String, Object> variables,
        @Nullable String persistedHash) {

    static Params from(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> request)) {
            throw TasklaneException.invalidInput("body", "A request must be a JSON object with a query.");
        }
        Map<String, Object> persisted = object(object(request, "extensions"), "persistedQuery");
        Params params = new Params(
                text(request, "query"),
                text(request, "operationName"),
                object(request, "variables"),
                text(persisted, "sha256Hash"));
        if (params.query == null && params.persistedHash == null) {
            throw TasklaneException.invalidInput("query", "The request has no query.");
        }
        return params;
    }

    private static @Nullable String text(Map<?, ?> parent, String name) {
        Object value = parent.get(name);
        if (value != null && !(value instanceof String)) {
            throw TasklaneException.invalidInput(name, "The parameter " + name + " must be a string.");
        }
        return (String) value;
    }

    @SuppressWarnings("unchecked") // The keys of a JSON object are strings.
    private static Map<String, Object> object(Map<?, ?> parent, String name) {
        Object value = parent.get(name);
        if (value != null && !(value instanceof Map)) {
            throw TasklaneException.invalidInput(name, "The parameter " + name + " must be an object.");
        }
        return value == null ? Map.of() : (Map<String, Object>) value;
    }
}
