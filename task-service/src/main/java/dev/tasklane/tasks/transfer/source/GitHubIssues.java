package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.transfer.file.JsonFile.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Longs;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.table.Embedded;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads GitHub's issues, as its REST API or {@code gh issue list --json} gives them. The two spell their keys differently. */
final class GitHubIssues {
    private static final Pattern ADDRESS = Pattern.compile("https://[^/]+/([^/]+/[^/]+)/(issues|pull)/\\d+");

    private final Drafts drafts;
    private final Dates dates;
    private final Structure structure;
    private final Origin origin;

    GitHubIssues(Drafts drafts, Dates dates, Origin origin) {
        this.drafts = drafts;
        this.dates = dates;
        this.structure = new Structure(drafts, dates);
        this.origin = origin;
    }

    void read(JsonNode issue) {
        String address = either(issue, "html_url", "url");
        Matcher parts = ADDRESS.matcher(address);
        boolean isKnown = parts.matches();
        if (issue.hasNonNull("pull_request") || (isKnown && parts.group(2).equals("pull"))) {
            drafts.warnings.add("Pull requests were left out", text(issue, "title"));
            return;
        }
        Draft task = new Draft();
        task.project = isKnown ? parts.group(1) : origin.projectKey();
        drafts.addProject(task.project, Drafts.ProjectDraft.open(null, isKnown ? parts.group(1) : origin.title()));
        // Its texts name other issues as #12, which here links to the task of that number.
        task.set(TaskFields.NUMBER, Longs.tryParse(text(issue, "number")));
        task.name = text(issue, "title");
        task.description = text(issue, "body");
        issue.path("labels").forEach(label -> structure.label(task, Embedded.textOf(label), text(label, "color")));
        structure.assign(
                task,
                issue.path("assignees")
                        .valueStream()
                        .map(user -> text(user, "login"))
                        .toList());
        if (text(issue, "state").equalsIgnoreCase("closed")) {
            task.status = TaskStatus.TASK_STATUS_DONE;
            task.set(TaskFields.COMPLETED_AT, instant(issue, "closed_at", "closedAt"));
            if (Vocabulary.isAbandoned(either(issue, "state_reason", "stateReason"))) {
                task.labels.add("not planned");
            }
        }
        task.set(TaskFields.CREATED_AT, instant(issue, "created_at", "createdAt"));
        task.set(TaskFields.UPDATED_AT, instant(issue, "updated_at", "updatedAt"));
        task.note("Milestone", text(issue.path("milestone"), "title"));
        task.note("Issue", isKnown ? address : text(issue, "number"));

        Entry entry = drafts.add(
                Keys.derived(text(issue, "number"), isKnown ? task.project : task.name),
                task,
                new Entry.Rank(0, issue.path("number").asDouble()));
        issue.path("comments")
                .forEach(comment -> drafts.comments.add(
                        entry.key(),
                        new Draft.Remark(
                                text(comment, "body"),
                                text(comment.path("author"), "login"),
                                "",
                                instant(comment, "created_at", "createdAt"))));
        if (issue.path("comments").asInt() > 0) {
            drafts.warnings.add(
                    "The file only counts the comments of these issues. To get them, export with “gh issue list --json”",
                    task.name);
        }
    }

    private @Nullable Long instant(JsonNode json, String key, String otherKey) {
        return dates.instant(either(json, key, otherKey)).orElse(null);
    }

    private static String either(JsonNode json, String key, String otherKey) {
        return Embedded.firstOf(json, List.of(key, otherKey));
    }
}
