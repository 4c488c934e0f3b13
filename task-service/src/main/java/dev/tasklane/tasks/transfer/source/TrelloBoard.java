package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.transfer.file.JsonFile.text;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.value.Dates;
import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the JSON export of a Trello board, or of single cards. */
final class TrelloBoard {

    private final TrelloNames names = new TrelloNames();
    private final Drafts drafts;
    private final Warnings warnings;
    private final Dates dates;
    private final Structure structure;
    private final String project;
    private String boardName;
    private @Nullable String projectId;

    TrelloBoard(Drafts drafts, Dates dates, Origin origin) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.dates = dates;
        this.structure = new Structure(drafts, dates);
        this.project = "board" + origin.projectKey();
        this.boardName = origin.title();
    }

    void read(JsonFile json) throws IOException {
        json.read(Map.of(
                "id", id -> projectId = Keys.derived("trello", id.asText().strip()),
                "name", name -> boardName = name.asText().isBlank() ? boardName : TextFile.tidy(name.asText()),
                "desc", description -> BoardWarnings.ofDescription(drafts.warnings, description.asText("")),
                "lists", this::readList,
                "labels", names::addLabel,
                "members", names::addMember,
                "customFields", names::addField,
                "checklists", this::readChecklist,
                "actions", this::readAction));
        drafts.addProject(project, Drafts.ProjectDraft.open(projectId, boardName));
        json.read(Map.of("cards", this::readCard));
    }

    /** A card on its own brings along what a board would hold for it. */
    void readCards(JsonFile json) throws IOException {
        json.read(Map.of("", card -> {
            String boardId = text(card, "idBoard");
            String name = text(card.path("board"), "name");
            drafts.addProject(
                    project,
                    Drafts.ProjectDraft.open(Keys.derived("trello", boardId), name.isEmpty() ? boardName : name));
            if (card.has("list")) {
                readList(card.path("list"));
            }
            card.path("members").forEach(names::addMember);
            card.path("checklists").forEach(this::readChecklist);
            card.path("actions").forEach(this::readAction);
            readCard(card);
        }));
    }

    private void readList(JsonNode list) {
        names.addList(list);
        if (!list.path("closed").asBoolean()) {
            structure.declareList(
                    project,
                    text(list, "name"),
                    list.path("pos").asDouble(),
                    null,
                    list.path("softLimit").asInt());
        }
    }

    private void readChecklist(JsonNode checklist) {
        Draft.Item[] items = checklist
                .path("checkItems")
                .valueStream()
                .sorted(Comparator.comparingDouble(item -> item.path("pos").asDouble()))
                .map(this::item)
                .toArray(Draft.Item[]::new);
        drafts.checklists.add(
                text(checklist, "idCard"), items, checklist.path("pos").asDouble());
        BoardWarnings.ofChecklistName(drafts.warnings, text(checklist, "name"));
    }

    private Draft.Item item(JsonNode item) {
        if (item.hasNonNull("due") || item.hasNonNull("idMember")) {
            warnings.add("Due dates and members of checklist items were left out", text(item, "name"));
        }
        return new Draft.Item("", text(item, "name"), text(item, "state").equalsIgnoreCase("complete"));
    }

    private void readAction(JsonNode action) {
        if (!text(action, "type").equals("commentCard")) {
            warnings.add("Of the board's history, only comments were imported");
            return;
        }
        JsonNode author = action.path("memberCreator");
        Optional<Long> at = dates.instant(text(action, "date"));
        drafts.comments.add(
                text(action.path("data").path("card"), "id"),
                new Draft.Remark(
                        text(action.path("data"), "text"),
                        TrelloNames.personName(author),
                        text(author, "email"),
                        at.orElse(null)),
                at.orElse(0L).doubleValue());
    }

    private void readCard(JsonNode card) {
        Names.Named list = names.find("list", card.path("idList"));
        Draft task = new Draft();
        task.project = project;
        task.name = text(card, "name");
        task.description = text(card, "desc");
        task.set(
                TaskFields.UPDATED_AT,
                dates.instant(text(card, "dateLastActivity")).orElse(null));
        task.set(
                TaskFields.COMPLETED_AT,
                dates.instant(text(card, "dateCompleted")).orElse(task.get(TaskFields.UPDATED_AT)));
        readLabels(card, task);
        structure.place(task, list.name());
        if (list.name().isEmpty()) {
            warnings.add("The file does not name the lists of these cards, so they have the default status", task.name);
        }
        if (card.path("dueComplete").asBoolean()) {
            task.status = TaskStatus.TASK_STATUS_DONE;
        }
        if (card.path("closed").asBoolean() || list.isClosed()) {
            structure.archive(task);
        }
        readDates(card, task);
        structure.assign(
                task,
                card.path("idMembers")
                        .valueStream()
                        .map(member -> names.find("member", member).name())
                        .toList());
        readExtras(card, task);
        String id = text(card, "id");
        if (card.path("badges").path("comments").asInt() > drafts.comments.countOf(id)) {
            warnings.add(
                    "Trello exports only a board's last 1,000 actions, so comments are missing from these cards",
                    task.name);
        }
        if (card.path("idChecklists").size() > drafts.checklists.countOf(id)) {
            warnings.add("The file lacks checklists of these cards", task.name);
        }
        drafts.add(
                id.isEmpty() ? task.name : id,
                task,
                new Entry.Rank(list.position(), card.path("pos").asDouble()));
    }

    private void readLabels(JsonNode card, Draft task) {
        card.path("idLabels")
                .valueStream()
                .map(id -> names.find("label", id))
                .forEach(label -> structure.label(task, label.name(), label.color()));
        card.path("labels").forEach(label -> structure.label(task, TrelloNames.labelName(label), text(label, "color")));
    }

    private void readDates(JsonNode card, Draft task) {
        String id = text(card, "id");
        if (id.matches("\\p{XDigit}{24}")) {
            // An id begins with the second in which its card was made, and nothing else tells.
            task.set(TaskFields.CREATED_AT, Long.parseLong(id.substring(0, 8), 16) * 1_000);
        }
        structure.schedule(task, text(card, "start"), text(card, "due"));
        if (card.path("dueReminder").asInt(-1) >= 0) {
            warnings.add("Trello's reminders were left out");
        }
    }

    private void readExtras(JsonNode card, Draft task) {
        for (JsonNode attachment : card.path("attachments")) {
            task.note("Attachment", (text(attachment, "name") + " " + text(attachment, "url")).strip());
            warnings.add("Attachments stay with Trello, and the description links to them");
        }
        for (JsonNode item : card.path("customFieldItems")) {
            String field = names.find("field", item.path("idCustomField")).name();
            task.note(
                    field.isEmpty() ? "Custom field" : field,
                    item.path("value")
                            .valueStream()
                            .map(JsonNode::asText)
                            .findFirst()
                            .orElseGet(() ->
                                    names.find("option", item.path("idValue")).name()));
        }
        task.note("Location", (text(card, "locationName") + " " + text(card, "address")).strip());
    }
}
