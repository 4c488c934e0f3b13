package dev.tasklane.gateway.mcp;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.gateway.graphql.Operations;
import dev.tasklane.gateway.http.Exchange;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The API as one assistant's call sees it, with the lookups that let a model use names in place of ids. */
record Workspace(Operations operations, Exchange exchange, URI app) {
    private static final Pattern LINK = Pattern.compile("https?://\\S+?(?:/tasks/|[?&]task=)([\\w-]+)\\S*");
    private static final int CANDIDATES_NAMED = 10;

    Uni<JsonObject> run(String query, JsonObject variables) {
        return operations.run(exchange, query, variables);
    }

    Uni<String> taskId(String reference) {
        Matcher link = LINK.matcher(reference);
        return run(
                        """
query McpFindTask($id: String!, $filters: TaskFilters) {
  getTaskById(_id: $id) { _id }
  getTasks(filters: $filters, limit: 10) { data { _id name } }
}""",
                        JsonObject.of(
                                "id",
                                link.matches() ? link.group(1) : reference,
                                "filters",
                                reference.matches("#\\d+")
                                        ? Map.of("search", reference)
                                        : Map.of("search", reference, "name", Map.of("eq", reference))))
                .map(found -> found.getValue("getTaskById") instanceof JsonObject task
                        ? task.getString("_id")
                        : theOne(
                                "task",
                                objects(found.getJsonObject("getTasks"), "data").toList(),
                                "Use search_tasks to find it."));
    }

    /** Sets {@code projectId} as the argument {@code project} says, if it is given. The inbox is null. */
    Uni<JsonObject> withProject(JsonObject arguments, JsonObject input) {
        String reference = arguments.getString("project");
        if (reference == null) {
            return Uni.createFrom().item(input);
        }
        return run("query McpFindProject { getProjects(includeArchived: true) { _id name } }", new JsonObject())
                .map(found -> {
                    List<JsonObject> named = matching(objects(found, "getProjects"), reference, "_id", "name");
                    return input.put(
                            "projectId",
                            named.isEmpty() && reference.equalsIgnoreCase("inbox")
                                    ? null
                                    : theOne("project", named, "Use list_projects to see them all."));
                });
    }

    /** Sets {@code assigneeId} as the argument {@code assignee} says, if it is given. Nobody is null. */
    Uni<JsonObject> withAssignee(JsonObject arguments, JsonObject input) {
        String reference = arguments.getString("assignee");
        if (reference == null) {
            return Uni.createFrom().item(input);
        }
        if (reference.isEmpty() || reference.equalsIgnoreCase("me")) {
            return Uni.createFrom()
                    .item(input.put(
                            "assigneeId",
                            reference.isEmpty()
                                    ? null
                                    : exchange.identity().caller().userId()));
        }
        return run("query McpFindPerson { getMembers { _id name email } }", new JsonObject())
                .map(found -> {
                    List<JsonObject> members = objects(found, "getMembers")
                            .map(member -> member.put(
                                    "firstName", member.getString("name").split(" ", 2)[0]))
                            .toList();
                    List<JsonObject> exact = matching(members.stream(), reference, "_id", "name", "email");
                    return input.put(
                            "assigneeId",
                            theOne(
                                    "teammate",
                                    exact.isEmpty() ? matching(members.stream(), reference, "firstName") : exact,
                                    "Try their email address."));
                });
    }

    String linkTo(String path) {
        return app.resolve(path + "?org=" + exchange.identity().caller().orgId())
                .toString();
    }

    static Stream<JsonObject> objects(JsonObject parent, String name) {
        return parent.getJsonArray(name).stream().map(JsonObject.class::cast);
    }

    private static List<JsonObject> matching(Stream<JsonObject> all, String reference, String... fields) {
        return all.filter(one ->
                        Stream.of(fields).anyMatch(field -> reference.strip().equalsIgnoreCase(one.getString(field))))
                .toList();
    }

    /** Never a guess: an assistant that changed the wrong task would not notice. */
    private static String theOne(String kind, List<JsonObject> candidates, String advice) {
        if (candidates.isEmpty()) {
            throw ErrorCode.NOT_FOUND.error("No " + kind + " has that name or id. " + advice);
        }
        if (candidates.size() > 1) {
            throw invalidInput(
                    kind,
                    "More than one " + kind + " has that name. Use one of these ids: "
                            + candidates.stream()
                                    .limit(CANDIDATES_NAMED)
                                    .map(one -> one.getString("_id"))
                                    .collect(Collectors.joining(", ")));
        }
        return candidates.get(0).getString("_id");
    }
}
