package dev.tasklane.gateway.mcp;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import java.util.Map;
import java.util.stream.Stream;

/** Translates the tools that write into GraphQL. */
final class WritingTools {
    /** The arguments that are fields of the API's inputs as they are, each with that field's name. */
    private static final Map<String, String> FIELDS = Map.of(
            "name",
            "name",
            "description",
            "description",
            "status",
            "status",
            "priority",
            "priority",
            "due_date",
            "dueDate",
            "labels",
            "labels",
            "add_labels",
            "addLabels",
            "remove_labels",
            "removeLabels");

    private WritingTools() {}

    static Uni<JsonObject> createTask(Workspace workspace, JsonObject arguments) {
        return input(workspace, arguments)
                .chain(data -> write(
                        workspace,
                        "mutation McpCreateTask($data: CreateTaskInput!) { task: createTask(data: $data) { ...Summary } }",
                        data));
    }

    static Uni<JsonObject> updateTask(Workspace workspace, JsonObject arguments) {
        return workspace
                .taskId(arguments.getString("task"))
                .chain(id -> input(workspace, arguments).map(data -> data.put("_id", id)))
                .chain(data -> write(
                        workspace,
                        "mutation McpUpdateTask($data: UpdateTaskInput!) { task: updateTask(data: $data) { ...Summary } }",
                        data));
    }

    static Uni<JsonObject> addComment(Workspace workspace, JsonObject arguments) {
        return workspace
                .taskId(arguments.getString("task"))
                .chain(id -> workspace
                        .run(
                                "mutation McpAddComment($id: String!, $text: String!) { addComment(data: {taskId: $id, text: $text}) { id: _id } }",
                                JsonObject.of("id", id, "text", arguments.getValue("text")))
                        .map(added -> added.getJsonObject("addComment").put("url", workspace.linkTo("/tasks/" + id))));
    }

    private static Uni<JsonObject> input(Workspace workspace, JsonObject arguments) {
        JsonObject data = new JsonObject();
        FIELDS.forEach((argument, field) -> ifGiven(
                arguments.getMap().get(argument),
                value -> data.put(field, field.equals("dueDate") && value.equals("") ? null : value)));
        return workspace.withProject(arguments, data).chain(placed -> workspace.withAssignee(arguments, placed));
    }

    private static Uni<JsonObject> write(Workspace workspace, String mutation, JsonObject data) {
        return workspace
                .run(mutation + TaskSummary.FRAGMENT, JsonObject.of("data", data.getMap()))
                .map(written -> written.getJsonObject("task"))
                .call(task -> TaskSummary.nameOtherAssignees(workspace, Stream.ofNullable(task)))
                .map(task -> TaskSummary.withLink(workspace, task));
    }
}
