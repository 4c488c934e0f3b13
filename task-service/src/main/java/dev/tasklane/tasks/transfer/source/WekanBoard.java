package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.transfer.file.JsonFile.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.value.Dates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the JSON export of a Wekan board. */
final class WekanBoard {
    /** This bounds the memory. The items of any others are still imported. */
    private static final int MOST_ORDERED_CHECKLISTS = 100_000;

    private record Checklist(String key, double sort) {}

    private final List<Checklist> checklists = new ArrayList<>();
    private final Map<String, Integer> placesOfChecklists = new HashMap<>();
    private final Names names = new Names();
    private final Drafts drafts;
    private final Dates dates;
    private final Structure structure;
    private final String project;
    private String boardName;
    private @Nullable String projectId;

    WekanBoard(Drafts drafts, Dates dates, Origin origin) {
        this.drafts = drafts;
        this.dates = dates;
        this.structure = new Structure(drafts, dates);
        this.project = "board" + origin.projectKey();
        this.boardName = origin.title();
    }

    void read(JsonFile json) throws IOException {
        json.read(Map.of(
                "_id", id -> projectId = Keys.derived("wekan", id.asText()),
                "title", title -> boardName = title.asText().isBlank() ? boardName : TextFile.tidy(title.asText()),
                "description", description -> BoardWarnings.ofDescription(drafts.warnings, description.asText("")),
                "checklists", this::readChecklist,
                "lists", this::readList,
                "labels",
                        label -> names.add(
                                "label",
                                label.path("_id"),
                                new Names.Named(TrelloNames.labelName(label), 0, false, text(label, "color"))),
                "users", user -> names.add("user", user.path("_id"), Names.Named.of(nameOf(user))),
                "swimlanes",
                        lane -> names.add(
                                "lane",
                                lane.path("_id"),
                                new Names.Named(
                                        text(lane, "title"),
                                        0,
                                        lane.path("archived").asBoolean(),
                                        "")),
                "customFields", this::readField,
                "attachments.name", name -> drafts.warnings.add("Attached files were left out", name.asText())));
        drafts.addProject(project, Drafts.ProjectDraft.open(projectId, boardName));
        checklists.sort(Comparator.comparingDouble(Checklist::sort));
        checklists.forEach(checklist -> placesOfChecklists.put(checklist.key(), placesOfChecklists.size()));
        json.read(Map.of("cards", this::readCard, "checklistItems", this::readItem, "comments", this::readComment));
    }

    private static String nameOf(JsonNode user) {
        String fullName = text(user.path("profile"), "fullname");
        return fullName.isEmpty() ? text(user, "username") : fullName;
    }

    private void readList(JsonNode list) {
        Names.Named named = new Names.Named(
                text(list, "title"),
                list.path("sort").asDouble(),
                list.path("archived").asBoolean(),
                "");
        names.add("list", list.path("_id"), named);
        JsonNode limit = list.path("wipLimit");
        if (!named.isClosed()) {
            structure.declareList(
                    project,
                    named.name(),
                    named.position(),
                    null,
                    limit.path("enabled").asBoolean() ? limit.path("value").asInt() : 0);
        }
    }

    private void readField(JsonNode field) {
        names.add("field", field.path("_id"), Names.Named.of(text(field, "name")));
        field.path("settings")
                .path("dropdownItems")
                .forEach(option -> names.add("option", option.path("_id"), Names.Named.of(text(option, "name"))));
    }

    private void readChecklist(JsonNode checklist) {
        if (checklists.size() < MOST_ORDERED_CHECKLISTS) {
            checklists.add(new Checklist(
                    Keys.derived(text(checklist, "_id")), checklist.path("sort").asDouble()));
        }
        BoardWarnings.ofChecklistName(drafts.warnings, text(checklist, "title"));
    }

    private void readCard(JsonNode card) {
        Names.Named list = names.find("list", card.path("listId"));
        Names.Named lane = names.find("lane", card.path("swimlaneId"));
        Draft task = new Draft();
        task.project = project;
        task.name = text(card, "title");
        task.description = text(card, "description");
        task.parent = text(card, "parentId");
        card.path("labelIds")
                .valueStream()
                .map(id -> names.find("label", id))
                .forEach(label -> structure.label(task, label.name(), label.color()));
        structure.place(task, list.name());
        structure.schedule(task, text(card, "startAt"), text(card, "dueAt"));
        structure.assign(
                task,
                Stream.of("assignees", "members")
                        .flatMap(key -> card.path(key).valueStream())
                        .map(id -> names.find("user", id).name())
                        .toList());
        task.set(TaskFields.CREATED_AT, dates.instant(text(card, "createdAt")).orElse(null));
        task.set(TaskFields.UPDATED_AT, dates.instant(text(card, "modifiedAt")).orElse(null));
        dates.instant(text(card, "endAt")).ifPresent(at -> {
            task.status = TaskStatus.TASK_STATUS_DONE;
            task.set(TaskFields.COMPLETED_AT, at);
        });
        if (card.path("archived").asBoolean() || list.isClosed() || lane.isClosed()) {
            structure.archive(task);
        }
        task.note("Swimlane", lane.name().equals("Default") ? "" : lane.name());
        for (JsonNode field : card.path("customFields")) {
            String option = names.find("option", field.path("value")).name();
            task.note(names.find("field", field.path("_id")).name(), option.isEmpty() ? text(field, "value") : option);
        }
        String id = text(card, "_id");
        drafts.alias(
                drafts.add(
                        id.isEmpty() ? task.name : id,
                        task,
                        new Entry.Rank(list.position(), card.path("sort").asDouble())),
                id);
    }

    private void readItem(JsonNode item) {
        Draft.Item[] one = {
            new Draft.Item("", text(item, "title"), item.path("isFinished").asBoolean())
        };
        int placeOfChecklist = placesOfChecklists.getOrDefault(Keys.derived(text(item, "checklistId")), 0);
        drafts.checklists.add(
                text(item, "cardId"),
                one,
                new Entry.Rank(placeOfChecklist, item.path("sort").asDouble()));
    }

    private void readComment(JsonNode comment) {
        Optional<Long> at = dates.instant(text(comment, "createdAt"));
        drafts.comments.add(
                text(comment, "cardId"),
                new Draft.Remark(
                        text(comment, "text"),
                        names.find("user", comment.path("userId")).name(),
                        "",
                        at.orElse(null)),
                at.orElse(0L).doubleValue());
    }
}
