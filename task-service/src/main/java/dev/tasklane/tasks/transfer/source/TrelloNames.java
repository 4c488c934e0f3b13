package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.transfer.file.JsonFile.text;

import com.fasterxml.jackson.databind.JsonNode;

/** The lists, labels, members and fields of a Trello board. */
final class TrelloNames extends Names {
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

    private void add(String kind, JsonNode node, String name) {
        add(
                kind,
                node.path("id"),
                new Named(name, node.path("pos").asDouble(), node.path("closed").asBoolean(), text(node, "color")));
    }
}
