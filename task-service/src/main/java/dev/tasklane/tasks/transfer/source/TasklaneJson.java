package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.CHECKLIST;
import static dev.tasklane.tasks.task.TaskFields.DESCRIPTION;
import static dev.tasklane.tasks.task.TaskFields.ID;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.NAME;
import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;
import static dev.tasklane.tasks.task.TaskFields.PRIORITY;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.NewAttachment;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.SetSavedViewRequest;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Access;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.ValueType;
import dev.tasklane.tasks.task.Watchers;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.value.DateOrderSurvey;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Phrases;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads our own export. Its text is taken as it is, so that the same work comes back. */
public final class TasklaneJson {
    /** The key that marks an export. Its value is the version of the format. */
    public static final String MARK = "tasklane";

    public static final String NAME_IN_ZIP = "tasklane.json";

    public static final int VERSION = 1;

    /** That of an export with a private project, so that a release which would open it to everyone refuses the file. */
    public static final int VERSION_WITH_PRIVATE_PROJECTS = 2;

    /** These refer to other things in the file, or may not fit. Every other exported field is read by its type. */
    private static final Set<TaskField<?>> READ_ONE_BY_ONE = Set.of(
            ID,
            NAME,
            DESCRIPTION,
            PROJECT_ID,
            PARENT_ID,
            ASSIGNEE_ID,
            ASSIGNEE_IDS,
            STATUS,
            PRIORITY,
            LABELS,
            CHECKLIST,
            TaskFields.ATTACHMENTS,
            TaskFields.COVER_ID,
            TaskFields.WATCHER_IDS);

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?([eE][+-]?\\d{1,2})?");

    private final Map<String, String> emails;
    private final Drafts drafts;

    private Dates dates;

    TasklaneJson(Drafts drafts, Dates dates) {
        this.emails = drafts.emailsByUserId;
        this.drafts = drafts;
        this.dates = dates;
    }

    void read(JsonFile json) throws IOException {

        DateOrderSurvey survey = new DateOrderSurvey();
        json.read(Map.ofEntries(
                Map.entry(MARK, TasklaneJson::checkVersion),
                Map.entry("members", this::readMember),
                Map.entry("tasks", task -> survey.see(text(task, "dueDate"), "in a dueDate"))));
        json.read(Map.of("projects", this::readProject));
        dates = new Dates(dates.now(), survey.decide(dates.order(), drafts.warnings));
        json.read(Map.of(
                "tasks",
                this::readTask,
                "comments",
                this::readComment,
                "activity",
                this::readChange,
                "relations",
                this::readRelation,
                "labels",
                this::readLabel,
                "views",
                this::readView));
    }

    private static void checkVersion(JsonNode version) {
        if (version.asInt() != VERSION && version.asInt() != VERSION_WITH_PRIVATE_PROJECTS) {
            throw Unreadable.because(
                    "This export is not in version %d of the format. Update Tasklane, then import it again.",
                    VERSION_WITH_PRIVATE_PROJECTS);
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
        Map<String, Access> accessByEmail = new LinkedHashMap<>();
        project.path("members")
                .forEach(member -> accessByEmail.put(
                        email(member, "userId"), text(member, "access").equals("edit") ? Access.EDIT : Access.READ));
        drafts.addProject(
                id,
                new Drafts.ProjectDraft(
                        id,
                        Limits.name(text(project, "name")),
                        color == null ? null : StoredProject.checkedColor(color),
                        project.path("isArchived").asBoolean(),
                        project.path("isPrivate").asBoolean(),
                        accessByEmail,
                        board(project.path("columns"))));
    }

    private static Board board(JsonNode columns) {
        Map<String, StoredColumn> byId = new LinkedHashMap<>();
        columns.forEach(column -> byId.put(
                text(column, "id"),
                StoredColumn.checked(
                        text(column, "id"),
                        column.path("name").asText(null),
                        Vocabulary.status(text(column, "status")).orElse(TaskStatus.TASK_STATUS_UNSPECIFIED),
                        column.path("wipLimit").asInt())));
        return byId.isEmpty() ? Board.STANDARD : Board.of(List.copyOf(byId.values()), List.of());
    }

    private void readRelation(JsonNode relation) {
        drafts.connections.addLink(
                text(relation, "taskId"),
                text(relation, "otherId"),
                switch (text(relation, "kind")) {
                    case "blocks" -> RelationKind.RELATION_KIND_BLOCKS;
                    case "blocked_by" -> RelationKind.RELATION_KIND_BLOCKED_BY;
                    default -> RelationKind.RELATION_KIND_RELATES;
                });
    }

    private void readLabel(JsonNode label) {
        drafts.connections.addLabelColor(text(label, "name"), StoredProject.checkedColor(text(label, "color")));
    }

    private void readView(JsonNode view) {
        drafts.connections.addView(SetSavedViewRequest.newBuilder()
                .setId(Keys.checked("id of a view", text(view, "id")))
                .setName(Limits.name(text(view, "name")))
                .setAddress(Lines.fit(text(view, "address"), Limits.MAX_ADDRESS))
                .setIsShared(view.path("isShared").asBoolean())
                .build());
    }

    private void readTask(JsonNode json) {
        Draft task = new Draft();
        task.name = text(json, "name");
        task.description = text(json, "description");

        task.hasSuccessor = json.path("hasSuccessor").asBoolean();
        task.parentId = text(json, "parentId");
        task.assignee = email(json, "assigneeId");
        Streams.stream(json.path("assigneeIds"))
                .map(id -> emails.getOrDefault(id.asText(), ""))
                .filter(email -> !email.equals(task.assignee))
                .limit(Limits.MAX_ASSIGNEES - 1)
                .forEach(task.otherAssignees::add);
        Streams.stream(json.path("watcherIds"))
                .limit(Watchers.MAX)
                .forEach(id -> task.watchers.add(emails.getOrDefault(id.asText(), "")));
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
        task.recurrenceStart = value(json, "recurrenceStart", task, this::day).orElse("");
        TaskFields.ALL.stream()
                .filter(field -> field.isExported() && !READ_ONE_BY_ONE.contains(field))
                .forEach(field -> read(json, field, task));
        Entry entry = drafts.add(
                text(json, "id").isEmpty() ? Keys.derived(task.name, task.description) : text(json, "id"), task);
        json.path("attachments")
                .forEach(file -> drafts.files.attach(
                        entry.key(),
                        text(file, "path"),
                        NewAttachment.newBuilder()
                                .setId(text(file, "id"))
                                .setName(text(file, "name"))
                                .setContentType(text(file, "contentType"))
                                .build(),
                        text(file, "id").equals(text(json, "coverId"))));
    }

    private <T> void read(JsonNode json, TaskField<T> field, Draft task) {
        task.set(
                field,
                value(
                                json,
                                field.name(),
                                task,
                                written -> asExported(field.type(), written).flatMap(text -> checked(field, text)))
                        .orElse(null));
    }

    /** A file that was edited, or written by a script, may spell days, instants and rules in other ways. */
    private Optional<String> asExported(ValueType<?> type, String written) {
        if (type.equals(ValueType.DAY)) {
            return day(written);
        }
        if (type.equals(ValueType.INSTANT)) {
            return instant(written).map(String::valueOf);
        }
        return type.equals(ValueType.RULE) ? Phrases.repeat(written).map(Rule::text) : Optional.of(written);
    }

    private static <T> Optional<T> checked(TaskField<T> field, String text) {
        try {
            return Optional.of(field.checked(field.type().parse().apply(text)));
        } catch (TasklaneException | IllegalArgumentException | DateTimeException unreadable) {
            return Optional.empty();
        }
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
                        Lines.fit(field, Limits.MAX_LABEL),
                        changed(change, "from"),
                        changed(change, "to")));
    }

    /** User ids mean nothing in another installation, so an assignee travels as an address. */
    private @Nullable String changed(JsonNode change, String side) {
        String value = change.path(side).asText(null);
        return value != null && text(change, "field").startsWith("assigneeId")
                ? ActivityEntry.mapEach(value, id -> emails.getOrDefault(id, id))
                : value;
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
            return Optional.of(Limits.day("day", text));
        } catch (TasklaneException notAsExported) {
            return dates.read(text).map(day -> new Structure(drafts, dates).dayOf(day));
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
            return Optional.of(Limits.instant("instant", millis));
        } catch (TasklaneException outOfRange) {
            return Optional.empty();
        }
    }

    private static String text(JsonNode node, String key) {
        return node.path(key).asText("");
    }
}
