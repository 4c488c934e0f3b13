package dev.tasklane.gateway.mcp;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.mcp.TaskSummary.withoutBlanks;
import static dev.tasklane.gateway.mcp.Workspace.objects;

import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates the tools that read into GraphQL. */
final class ReadingTools {
    private static final int TASKS_ON_A_PAGE = 20;
    private static final int COMMENTS_ON_A_PAGE = 20;
    private static final int PROJECTS_ON_A_PAGE = 100;

    private ReadingTools() {}

    static Uni<JsonObject> searchTasks(Workspace workspace, JsonObject arguments) {
        JsonObject given = JsonObject.of(
                "search",
                arguments.getValue("query"),
                "dueFrom",
                arguments.getValue("due_from"),
                "dueTo",
                arguments.getValue("due_to"));
        ifGiven(arguments.getString("label"), label -> given.put("labels", List.of(label)));
        ifGiven(
                arguments.getString("status"),
                status -> given.put(
                        "status", status.equals("open") ? List.of("todo", "in_progress", "review") : List.of(status)));
        return workspace
                .withProject(arguments, given)
                .chain(filters -> workspace.withAssignee(arguments, filters))
                .invoke(filters -> {
                    if (!filters.containsKey("projectId")) {
                        filters.put("inArchivedProject", false);
                    } else if (filters.getValue("projectId") == null) {
                        filters.put("inInbox", true);
                    }
                })
                .chain(filters -> workspace.run(
                        """
query McpSearchTasks($filters: TaskFilters, $limit: BigInt, $after: String) {
  getTasks(filters: $filters, limit: $limit, after: $after, sortBy: [{field: dueDate, method: asc}]) {
    data { ...Summary }
    nextCursor
  }
}""" + TaskSummary.FRAGMENT,
                        JsonObject.of(
                                "filters",
                                filters.getMap(),
                                "limit",
                                arguments.getInteger("limit", TASKS_ON_A_PAGE),
                                "after",
                                arguments.getValue("cursor"))))
                .map(found -> found.getJsonObject("getTasks"))
                .call(page -> TaskSummary.nameOtherAssignees(workspace, objects(page, "data")))
                .map(page -> withoutBlanks(JsonObject.of("next_cursor", page.getValue("nextCursor")))
                        .put("tasks", objects(page, "data").map(TaskSummary::of).toList()));
    }

    static Uni<JsonObject> getTask(Workspace workspace, JsonObject arguments) {
        int offset = arguments.getInteger("comment_offset", 0);
        return workspace
                .taskId(arguments.getString("task"))
                .chain(id -> workspace.run(
                        """
query McpGetTask($id: String!, $limit: Int, $offset: Int) {
  getTaskById(_id: $id) {
    ...Summary
    description
    recurrence
    checklist { text done: isDone }
    comments(limit: $limit, offset: $offset) { authorName createdAt text }
  }
}""" + TaskSummary.FRAGMENT,
                        JsonObject.of("id", id, "limit", COMMENTS_ON_A_PAGE, "offset", offset)))
                .map(found -> found.getJsonObject("getTaskById"))
                .call(task -> TaskSummary.nameOtherAssignees(workspace, Stream.ofNullable(task)))
                .map(task -> withoutBlanks(TaskSummary.withLink(workspace, task)
                        .put("description", task.getValue("description"))
                        .put("recurrence", task.getValue("recurrence"))
                        .put("checklist", task.getValue("checklist"))
                        .put(
                                "comments",
                                objects(task, "comments")
                                        .map(comment -> JsonObject.of(
                                                "author",
                                                comment.getValue("authorName"),
                                                "at",
                                                Instant.ofEpochMilli(comment.getLong("createdAt"))
                                                        .toString(),
                                                "text",
                                                comment.getValue("text")))
                                        .toList())
                        .put(
                                "next_comment_offset",
                                nextOffset(offset, COMMENTS_ON_A_PAGE, task.getInteger("commentCount")))));
    }

    static Uni<JsonObject> listProjects(Workspace workspace, JsonObject arguments) {
        int offset = arguments.getInteger("offset", 0);
        return workspace
                .run(
                        "query McpListProjects { getProjects { id: _id name private: isPrivate access } }",
                        new JsonObject())
                .map(found -> objects(found, "getProjects").toList())
                .map(all -> withoutBlanks(
                                JsonObject.of("next_offset", nextOffset(offset, PROJECTS_ON_A_PAGE, all.size())))
                        .put(
                                "projects",
                                all.stream()
                                        .skip(offset)
                                        .limit(PROJECTS_ON_A_PAGE)
                                        .toList()));
    }

    private static @Nullable Integer nextOffset(int offset, int pageSize, int total) {
        return total - pageSize > offset ? offset + pageSize : null;
    }
}
