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
    private static final Pattern LINK =
            Pattern.compile("https?://\\S+?(?:(?:/tasks/|[?&]task=)([\\w-]+)|/t/(\\d+)\\b)\\S*");
    private static final Pattern ORGANIZATION_IN_LINK = Pattern.compile("[?&]org=([\\w-]+)");
    private static final String INBOX = "inbox";
    private static final int CANDIDATES_NAMED = 10;

    Uni<JsonObject> run(String query, JsonObject variables) {
        return operations.run(exchange, query, variables);
    }

    Uni<String> taskId(String given) {
        String reference = idOrNumberIn(given);
        return run(
                        """
query McpFindTask($id: String!, $filters: TaskFilters, $limit: BigInt) {
  getTaskById(_id: $id) { _id }
  getTasks(filters: $filters, limit: $limit, sortBy: [{field: createdAt, method: desc}]) { data { _id number status } }
}""",
                        JsonObject.of(
                                "id",
                                reference,
                                "filters",
                                reference.matches("#\\d+")
                                        ? Map.of("search", reference)
                                        : Map.of("search", reference, "name", Map.of("eq", given)),
                                "limit",
                                CANDIDATES_NAMED + 1))
                .map(found -> found.getValue("getTaskById") instanceof JsonObject task
                        ? task.getString("_id")
                        : theOne(
                                "task",
                                objects(found.getJsonObject("getTasks"), "data").toList(),
                                "Use search_tasks to find it."));
    }

    /** What a link to a task names. Any other text stays as it is. */
    private String idOrNumberIn(String reference) {
        Matcher link = LINK.matcher(reference);
        // Other sites have addresses such as /t/12 too.
        if (!link.matches()
                || (link.group(1) == null
                        && !reference.startsWith(app.resolve("/t/").toString()))) {
            return reference;
        }
        Matcher organization = ORGANIZATION_IN_LINK.matcher(reference);
        if (organization.find()
                && !organization.group(1).equals(exchange.identity().caller().orgId())) {
            // Numbers, and the ids of imported tasks, repeat across organizations.
            throw ErrorCode.NOT_FOUND.error("That link leads to another organization than this token's.");
        }
        return link.group(1) == null ? "#" + link.group(2) : link.group(1);
    }

    /**
     * Sets {@code projectId} as the argument {@code project} says, if it is given. The inbox is null. In small letters,
     * "inbox" means the team's even if a project is called Inbox.
     */
    Uni<JsonObject> withProject(JsonObject arguments, JsonObject input) {
        String reference = arguments.getString("project");
        if (reference == null) {
            return Uni.createFrom().item(input);
        }
        return run(
                        "query McpFindProject { getProjects(includeArchived: true) { _id name isArchived } }",
                        new JsonObject())
                .map(found -> {
                    List<JsonObject> named = matching(objects(found, "getProjects"), reference, "_id", "name");
                    List<JsonObject> inUse = named.stream()
                            .filter(project -> !project.getBoolean("isArchived"))
                            .toList();
                    boolean isInbox = inUse.isEmpty() ? reference.equalsIgnoreCase(INBOX) : reference.equals(INBOX);
                    return input.put(
                            "projectId",
                            isInbox
                                    ? null
                                    : theOne(
                                            "project",
                                            inUse.isEmpty() ? named : inUse,
                                            "Use list_projects to see them all."));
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
                                    .map(Workspace::describe)
                                    .collect(Collectors.joining(", "))
                            + (candidates.size() > CANDIDATES_NAMED ? ", and more" : ""));
        }
        return candidates.get(0).getString("_id");
    }

    /** The occurrences of a repeating task differ in little but their status. */
    private static String describe(JsonObject candidate) {
        String id = candidate.getString("_id");
        return candidate.containsKey("number")
                ? "%s (#%s, %s)".formatted(id, candidate.getValue("number"), candidate.getString("status"))
                : id;
    }
}
