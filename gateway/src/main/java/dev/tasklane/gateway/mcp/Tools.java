package dev.tasklane.gateway.mcp;

import static dev.tasklane.gateway.mcp.Argument.choice;
import static dev.tasklane.gateway.mcp.Argument.number;
import static dev.tasklane.gateway.mcp.Argument.text;
import static dev.tasklane.gateway.mcp.Argument.texts;

import dev.tasklane.gateway.mcp.Tool.Effect;
import dev.tasklane.gateway.project.TaskStatus;
import dev.tasklane.gateway.task.Priority;
import java.util.List;
import java.util.stream.Stream;

/** The tools, as a model reads of them. */
final class Tools {
    private static final int MAX_PAGE = 100;
    private static final List<String> STATUSES =
            Stream.of(TaskStatus.values()).map(Enum::name).toList();

    private static final Argument TASK = text(
                    "task",
                    "The task's number such as #123, its id, its link, or its exact name if no other task has that.")
            .required();
    private static final Argument DESCRIPTION = text("description", "In Markdown.");
    private static final Argument STATUS = choice("status", "done completes the task.", STATUSES);
    private static final Argument PRIORITY = choice(
            "priority",
            "How pressing the task is.",
            Stream.of(Priority.values()).map(Enum::name).toList());
    private static final String PROJECT = "A project's name or id, or \"inbox\" for the team's inbox.";
    private static final String PERSON = "A teammate's name, email address or id, or \"me\".";
    private static final String DAY = "A day such as 2027-01-31.";

    static final List<Tool> ALL = List.of(
            new Tool(
                    "search_tasks",
                    Effect.READS,
                    "Finds tasks, those due soonest first. Without arguments it lists all. Use get_task for a task's description and comments.",
                    List.of(
                            text("query", "Words that the task must have. Each may be just the beginning of a word."),
                            text("project", PROJECT),
                            choice(
                                    "status",
                                    "open is every status but done.",
                                    Stream.concat(Stream.of("open"), STATUSES.stream())
                                            .toList()),
                            text("assignee", PERSON),
                            text("label", "A label that the task must have."),
                            text("due_from", "Due on or after this day. " + DAY),
                            text("due_to", "Due on or before this day. " + DAY),
                            number("limit", "How many tasks to return. The default is 20.", 1, MAX_PAGE),
                            text("cursor", "The next_cursor of the previous page, with the same other arguments.")),
                    ReadingTools::searchTasks),
            new Tool(
                    "get_task",
                    Effect.READS,
                    "Reads one task with its description, its checklist and a page of its comments, oldest first.",
                    List.of(
                            TASK,
                            number(
                                    "comment_offset",
                                    "The next_comment_offset of the previous page.",
                                    0,
                                    Integer.MAX_VALUE)),
                    ReadingTools::getTask),
            new Tool(
                    "list_projects",
                    Effect.READS,
                    "Lists the projects that the user can see and that are not archived.",
                    List.of(number("offset", "The next_offset of the previous page.", 0, Integer.MAX_VALUE)),
                    ReadingTools::listProjects),
            new Tool(
                    "create_task",
                    Effect.ADDS,
                    "Creates a task. Without a project it goes to the team's inbox, which the whole team sees.",
                    List.of(
                            text("name", "One line that says what is to be done.")
                                    .required(),
                            DESCRIPTION,
                            text("project", PROJECT),
                            STATUS,
                            PRIORITY,
                            text("due_date", DAY),
                            text("assignee", PERSON),
                            texts("labels", "Any words. New labels are made as they are used.")),
                    WritingTools::createTask),
            new Tool(
                    "update_task",
                    Effect.OVERWRITES,
                    "Changes or completes a task. What is left out stays as it is.",
                    List.of(
                            TASK,
                            text("name", "The new name."),
                            DESCRIPTION,
                            text("project", "Moves the task. " + PROJECT),
                            STATUS,
                            PRIORITY,
                            text("due_date", DAY + " An empty string clears it. A reminder keeps its time."),
                            text("assignee", PERSON + " Replaces all assignees. An empty string clears them."),
                            texts("add_labels", "Labels to add."),
                            texts("remove_labels", "Labels to take off.")),
                    WritingTools::updateTask),
            new Tool(
                    "add_comment",
                    Effect.ADDS,
                    "Comments on a task, in the user's name.",
                    List.of(TASK, text("text", "In Markdown.").required()),
                    WritingTools::addComment));

    private Tools() {}
}
