package dev.tasklane.gateway.mcp;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.function.BiFunction;

/** One tool that an assistant can call. */
record Tool(
        String name,
        Effect effect,
        String description,
        List<Argument> arguments,
        BiFunction<Workspace, JsonObject, Uni<JsonObject>> action) {
    enum Effect {
        READS,
        ADDS,
        OVERWRITES
    }

    Uni<JsonObject> call(Workspace workspace, JsonObject given) {
        List<String> known = arguments.stream().map(Argument::name).toList();
        if (!known.containsAll(given.fieldNames())) {
            throw invalidInput("arguments", name + " takes only these arguments: " + String.join(", ", known));
        }
        // Some models send null or "" for every argument that they do not use. In a write, "" may clear a field.
        given.getMap().values().removeIf(value -> value == null || (effect == Effect.READS && value.equals("")));
        arguments.forEach(argument -> argument.check(given.getValue(argument.name())));
        return action.apply(workspace, given);
    }

    JsonObject describe() {
        JsonObject properties = new JsonObject();
        arguments.forEach(argument -> properties.put(argument.name(), argument.schema()));
        return JsonObject.of(
                "name",
                name,
                "description",
                description,
                "inputSchema",
                JsonObject.of(
                        "type",
                        "object",
                        "properties",
                        properties,
                        "required",
                        arguments.stream()
                                .filter(Argument::isRequired)
                                .map(Argument::name)
                                .toList(),
                        "additionalProperties",
                        false),
                "annotations",
                JsonObject.of(
                        "readOnlyHint",
                        effect == Effect.READS,
                        "destructiveHint",
                        effect == Effect.OVERWRITES,
                        "openWorldHint",
                        false));
    }
}
