package dev.tasklane.tasks.transfer.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.value.DateOrderSurvey;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Phrases;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads our own export. Its text is taken as it is, so that the same work comes back. */
public final class TasklaneJson {
    /** The key that marks an export. Its value is the version of the format. */
    public static final String MARK = "tasklane";

    public static final int VERSION = 1;

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?([eE][+-]?\\d{1,2})?");

    private final Map<String, String> emails = new HashMap<>();
    private final Drafts drafts;

    private Dates dates;

    TasklaneJson(Drafts drafts, Dates dates) {
        this.drafts = drafts;
        this.dates = dates;
    }

    void read(JsonFile json) throws IOException {
        // A file that was edited, or written by a script, may spell its days in other ways.
        DateOrderSurvey survey = new DateOrderSurvey();
        json.read(Map.ofEntries(
                Map.entry(MARK, TasklaneJson::checkVersion),
                Map.entry("members", this::readMember),
                Map.entry("projects", this::readProject),
                Map.entry("tasks", task -> survey.see(text(task, "dueDate"), "in a dueDate"))));
        dates = new Dates(dates.now(), survey.decide(dates.order(), drafts.warnings));
        json.read(Map.of("tasks", this::readTask, "comments", this::readComment, "activity", this::readChange));
    }

    private static void checkVersion(JsonNode version) {
        if (version.asInt() != VERSION) {
            throw Unreadable.because(
                    "This export is not in version %d of the format. Update Tasklane, then import it again.", VERSION);
        }
    }

    private void readMember(JsonNode member) {
        if (emails.size() < 100_000) {
            emails.put(text(member, "id"), text(member, "email"));
        }
    }

    private void readProject(JsonNode project) {
        String id = Keys.checked("id of a project", text(project, "id"));
        String color = project.path("color").asText(null);
        // Built only to be checked, while nothing has been stored yet.
        StoredProject checked = StoredProject.of(
                "", id, text(project, "name"), color, project.path("isArchived").asBoolean(), 0);
        drafts.addProject(id, new Drafts.ProjectDraft(id, checked.name(), checked.color(), checked.isArchived()));
    }

    private void readTask(JsonNode json) {
        Draft task = new Draft();
        task.name = text(json, "name");
        task.description = text(json, "description");
        task.position = text(json, "position");
        task.hasSuccessor = json.path("hasSuccessor").asBoolean();
        task.assignee = email(json, "assigneeId");
        json.path("labels").forEach(label -> task.labels.add(label.asText("")));
        json.path("checklist")
                .forEach(item -> task.checklist.add(new Draft.Item(
                        text(item, "id"),
                        text(item, "text"),
                        item.path("isDone").asBoolean())));
        task.project = value(json, "projectId", task, id -> Optional.of(id).filter(drafts.projects()::containsKey))
                .orElse(null);
        task.status = value(json, "status", task, Vocabulary::status).orElse(TaskStatus.TASK_STATUS_TODO);
        task.priority = value(json, "priority", task, Vocabulary::priority).orElse(Priority.PRIORITY_NONE);
        task.due = value(json, "dueDate", task, this::day).orElse("");
        task.recurrence =
                value(json, "recurrence", task, Phrases::repeat).map(Rule::text).orElse("");
        task.recurrenceStart = value(json, "recurrenceStart", task, this::day).orElse("");
        task.remindAt = value(json, "remindAt", task, this::instant).orElse(null);
        task.createdAt = value(json, "createdAt", task, this::instant).orElse(null);
        task.updatedAt = value(json, "updatedAt", task, this::instant).orElse(null);
        task.completedAt = value(json, "completedAt", task, this::instant).orElse(null);
        task.deletedAt = value(json, "deletedAt", task, this::instant).orElse(null);
        drafts.add(text(json, "id").isEmpty() ? Keys.derived(task.name, task.description) : text(json, "id"), task);
    }

    private void readComment(JsonNode comment) {
        drafts.comments.add(
                text(comment, "taskId"),
                new Draft.Remark(
                        text(comment, "text"),
                        text(comment, "authorName"),
                        email(comment, "authorId"),
                        instant(text(comment, "createdAt")).orElse(null)));
    }

    private void readChange(JsonNode change) {
        String field = text(change, "field");
        drafts.activity.add(
                text(change, "taskId"),
                new Draft.Change(
                        email(change, "actorId"),
                        instant(text(change, "at")).orElse(0L),
                        Lines.fit(field, Fields.MAX_LABEL),
                        changed(change, "from"),
                        changed(change, "to")));
    }

    /** User ids mean nothing in another installation, so an assignee travels as an address. */
    private @Nullable String changed(JsonNode change, String side) {
        String value = change.path(side).asText(null);
        return value != null && text(change, "field").equals("assigneeId") ? emails.getOrDefault(value, value) : value;
    }

    private <T> Optional<T> value(JsonNode json, String key, Draft task, Function<String, Optional<T>> reader) {
        String written = text(json, key).strip();
        Optional<T> value = written.isEmpty() ? Optional.empty() : reader.apply(written);
        if (value.isEmpty() && !written.isEmpty()) {
            task.note(key, written);
            drafts.warnings.add("Values of “" + key + "” that could not be read are in the description", written);
        }
        return value;
    }

    private String email(JsonNode json, String key) {
        return emails.getOrDefault(text(json, key), "");
    }

    private Optional<String> day(String text) {
        try {
            return Optional.of(Fields.day("day", text));
        } catch (TasklaneException notAsExported) {
            return dates.read(text).map(day -> DueDays.of(day, drafts.warnings));
        }
    }

    private Optional<Long> instant(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return dates.instant(text);
        }
        long number = (long) Double.parseDouble(text);
        // Ten digits of milliseconds would be early in 1970, so they are seconds.
        long millis = Long.toString(number).length() == 10 ? number * 1_000 : number;
        try {
            return Optional.of(Fields.instant("instant", millis));
        } catch (TasklaneException outOfRange) {
            return Optional.empty();
        }
    }

    private static String text(JsonNode node, String key) {
        return node.path(key).asText("");
    }
}
