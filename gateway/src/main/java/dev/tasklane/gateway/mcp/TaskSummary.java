package dev.tasklane.gateway.mcp;

import dev.tasklane.common.error.ErrorCode;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** A task in few words, since a model pays for each. What a task does not have is left out. */
final class TaskSummary {
    static final String FRAGMENT =
            " fragment Summary on Task { _id number name status priority dueDate labels commentCount project { name } assignee { name } }";

    private TaskSummary() {}

    static JsonObject of(JsonObject task) {
        return withoutBlanks(JsonObject.of(
                "id",
                task.getValue("_id"),
                "number",
                "#" + task.getValue("number"),
                "name",
                task.getValue("name"),
                "status",
                task.getValue("status"),
                "project",
                nameAt(task, "project"),
                "assignee",
                nameAt(task, "assignee"),
                "priority",
                task.getValue("priority").equals("none") ? null : task.getValue("priority"),
                "due_date",
                task.getValue("dueDate"),
                "labels",
                task.getValue("labels"),
                "comment_count",
                task.getInteger("commentCount") == 0 ? null : task.getValue("commentCount")));
    }

    /** For an answer about one task, which the model may want to show to its user. */
    static JsonObject withLink(Workspace workspace, @Nullable JsonObject task) {
        if (task == null) {
            throw ErrorCode.NOT_FOUND.error();
        }
        return of(task).put("url", workspace.linkTo("/tasks/" + task.getString("_id")));
    }

    static JsonObject withoutBlanks(JsonObject json) {
        json.getMap()
                .keySet()
                .removeIf(key -> json.getValue(key) == null
                        || json.getValue(key).equals("")
                        || (json.getValue(key) instanceof JsonArray list && list.isEmpty()));
        return json;
    }

    private static @Nullable String nameAt(JsonObject task, String field) {
        return task.getValue(field) instanceof JsonObject named ? named.getString("name") : null;
    }
}
