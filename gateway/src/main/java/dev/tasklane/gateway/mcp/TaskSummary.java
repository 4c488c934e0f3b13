package dev.tasklane.gateway.mcp;

import dev.tasklane.common.error.ErrorCode;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A task in few words, since a model pays for each. What a task does not have is left out. */
final class TaskSummary {
    static final String FRAGMENT =
            " fragment Summary on Task { _id number name status priority dueDate labels commentCount project { name } assignee { name } assigneeIds }";

    private static final String OTHER_ASSIGNEES = "otherAssignees";

    private TaskSummary() {}

    /** The API names only a task's first assignee. This adds the others' names, for {@link #of} to show. */
    static Uni<Void> nameOtherAssignees(Workspace workspace, Stream<JsonObject> tasks) {
        List<JsonObject> shared = tasks.filter(
                        task -> task.getJsonArray("assigneeIds").size() > 1)
                .toList();
        if (shared.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return workspace
                .run("query McpNames { getMembers { _id name } }", new JsonObject())
                .map(found -> Workspace.objects(found, "getMembers")
                        .collect(
                                Collectors.toMap(member -> member.getValue("_id"), member -> member.getString("name"))))
                .invoke(names -> shared.forEach(task -> task.put(
                        OTHER_ASSIGNEES,
                        task.getJsonArray("assigneeIds").stream()
                                .skip(1)
                                .map(names::get)
                                .filter(Objects::nonNull)
                                .toList())))
                .replaceWithVoid();
    }

    static JsonObject of(JsonObject task) {
        return withoutBlanks(new JsonObject()
                .put("id", task.getValue("_id"))
                .put("number", "#" + task.getValue("number"))
                .put("name", task.getValue("name"))
                .put("status", task.getValue("status"))
                .put("project", nameAt(task, "project"))
                .put("assignee", nameAt(task, "assignee"))
                .put("other_assignees", task.getValue(OTHER_ASSIGNEES))
                .put("priority", task.getValue("priority").equals("none") ? null : task.getValue("priority"))
                .put("due_date", task.getValue("dueDate"))
                .put("labels", task.getValue("labels"))
                .put("comment_count", task.getInteger("commentCount") == 0 ? null : task.getValue("commentCount")));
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
