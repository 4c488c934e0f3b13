package dev.tasklane.gateway.mcp;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An argument of a tool. Only its shape is checked here: the limits of its value are the API's.
 *
 * @param expected the shape in words, for the error
 */
record Argument(String name, JsonObject schema, Predicate<Object> fits, String expected, boolean isRequired) {
    static Argument text(String name, String description) {
        return new Argument(name, schema("string", description), String.class::isInstance, "a string", false);
    }

    static Argument choice(String name, String description, List<String> choices) {
        return new Argument(
                name,
                schema("string", description).put("enum", choices),
                choices::contains,
                "one of " + String.join(", ", choices),
                false);
    }

    static Argument texts(String name, String description) {
        return new Argument(
                name,
                schema("array", description).put("items", JsonObject.of("type", "string")),
                value -> value instanceof JsonArray list && list.stream().allMatch(String.class::isInstance),
                "a list of strings",
                false);
    }

    static Argument number(String name, String description, int min, int max) {
        return new Argument(
                name,
                schema("integer", description).put("minimum", min).put("maximum", max),
                value -> value instanceof Integer number && number >= min && number <= max,
                "a whole number from " + min + " to " + max,
                false);
    }

    Argument required() {
        return new Argument(name, schema, fits, expected, true);
    }

    void check(@Nullable Object value) {
        if (value == null ? isRequired : !fits.test(value)) {
            throw invalidInput(name, "The argument " + name + " must be " + expected + ".");
        }
    }

    private static JsonObject schema(String type, String description) {
        return JsonObject.of("type", type, "description", description);
    }
}
