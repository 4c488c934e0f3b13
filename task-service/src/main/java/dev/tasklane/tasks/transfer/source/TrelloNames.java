package dev.tasklane.tasks.transfer.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.HashMap;
import java.util.Map;

/** What the ids on a Trello board stand for. Cards name their lists, labels, members and fields only by id. */
final class TrelloNames {
    private static final int MAX_NAMES = 20_000;

    record Named(String name, double position, boolean isClosed) {}

    private static final Named UNKNOWN = new Named("", Double.MAX_VALUE, false);

    private final Map<String, Named> byId = new HashMap<>();

    static String text(JsonNode node, String key) {
        return TextFile.tidy(node.path(key).asText(""));
    }

    /** A label may have only a colour. */
    static String labelName(JsonNode label) {
        return text(label, "name").isEmpty() ? text(label, "color").replace('_', ' ') : text(label, "name");
    }

    static String personName(JsonNode member) {
        return text(member, text(member, "fullName").isEmpty() ? "username" : "fullName");
    }

    void addList(JsonNode list) {
        add("list", list, text(list, "name"));
    }

    void addLabel(JsonNode label) {
        add("label", label, labelName(label));
    }

    void addMember(JsonNode member) {
        String email = text(member, "email");
        add("member", member, personName(member) + (email.isEmpty() ? "" : " (" + email + ")"));
    }

    void addField(JsonNode field) {
        add("field", field, text(field, "name"));
        field.path("options").forEach(option -> add("option", option, text(option.path("value"), "text")));
    }

    Named find(String kind, JsonNode id) {
        return byId.getOrDefault(key(kind, id.asText("")), UNKNOWN);
    }

    private void add(String kind, JsonNode node, String name) {
        if (byId.size() >= MAX_NAMES) {
            throw Unreadable.because(
                    "The board has more than the limit of %,d lists, labels, members and fields.", MAX_NAMES);
        }
        byId.put(
                key(kind, text(node, "id")),
                new Named(
                        Lines.fit(name, Limits.MAX_NAME),
                        node.path("pos").asDouble(),
                        node.path("closed").asBoolean()));
    }

    private static String key(String kind, String id) {
        return Keys.derived(kind, Vocabulary.bare(id));
    }
}
