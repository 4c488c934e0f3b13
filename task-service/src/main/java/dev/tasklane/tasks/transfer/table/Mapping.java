package dev.tasklane.tasks.transfer.table;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the user says that a table's columns are, in the API's names for fields. */
public final class Mapping {
    /** A column without a meaning, whose values go below the description. */
    private static final String NOTE = "note";

    /** The first column of each is the one that a user's choice means. */
    private static final Map<String, List<Column>> FIELDS = ImmutableMap.<String, List<Column>>builder()
            .put("name", List.of(Column.NAME))
            .put("description", List.of(Column.DESCRIPTION))
            .put("project", List.of(Column.PROJECT))
            .put("column", List.of(Column.SECTION))
            .put("status", List.of(Column.STATUS, Column.STATUS_CATEGORY, Column.PROGRESS, Column.CANCELLED))
            .put("completed", List.of(Column.COMPLETED))
            .put("archived", List.of(Column.ARCHIVED))
            .put("priority", List.of(Column.PRIORITY))
            .put("startDate", List.of(Column.START))
            .put("dueDate", List.of(Column.DUE, Column.DATE))
            .put("recurrence", List.of(Column.RECURRENCE))
            .put("remindAt", List.of(Column.REMINDER))
            .put("assignees", List.of(Column.ASSIGNEE, Column.ASSIGNEE_EMAIL))
            .put("labels", List.of(Column.LABELS))
            .put("checklist", List.of(Column.CHECKLIST))
            .put("comments", List.of(Column.COMMENT))
            .put("id", List.of(Column.ID, Column.KEY, Column.ISSUE_KEY))
            .put("parent", List.of(Column.PARENT))
            .put("createdAt", List.of(Column.CREATED))
            .put("updatedAt", List.of(Column.UPDATED))
            .put("ignore", List.of(Column.BOOKKEEPING))
            .build();

    /** Several columns can fill these together. For any other field, the user's choice replaces what was detected. */
    private static final Set<Column> SHARED =
            Set.of(Column.LABELS, Column.CHECKLIST, Column.COMMENT, Column.BOOKKEEPING);

    private Mapping() {}

    /** A column is named by its header, or by its number from 1. */
    public static Header apply(Header detected, Map<String, String> fieldsByColumn) {
        Map<String, List<Integer>> placesByField = new TreeMap<>();
        fieldsByColumn.forEach((column, field) ->
                placesByField.computeIfAbsent(field, first -> new ArrayList<>()).addAll(placesOf(detected, column)));
        Header header = detected;
        for (Map.Entry<String, List<Integer>> choice : placesByField.entrySet()) {
            List<Integer> places =
                    choice.getValue().stream().distinct().sorted().toList();
            header = choice.getKey().equals(NOTE)
                    ? header.without(places)
                    : chosen(header, columnOf(choice.getKey()), places);
        }
        return header;
    }

    private static Header chosen(Header header, Column column, List<Integer> places) {
        return (SHARED.contains(column) ? header : header.without(header.placesOf(column))).withPlaces(column, places);
    }

    private static List<Integer> placesOf(Header header, String column) {
        Integer number = Ints.tryParse(column);
        List<Integer> places = number != null && number >= 1 && number <= header.width()
                ? List.of(number - 1)
                : header.placesTitled(List.of(Vocabulary.bare(column)));
        if (places.isEmpty()) {
            throw invalidInput("column", "The table has no column “" + Texts.first(column, 100) + "”.");
        }
        return places;
    }

    private static Column columnOf(String field) {
        List<Column> columns = FIELDS.get(field);
        if (columns == null) {
            String known = NOTE + ", " + String.join(", ", FIELDS.keySet());
            throw invalidInput("column", "A column can become one of these: " + known + ".");
        }
        return columns.get(0);
    }

    static String fieldOf(Header header, int place) {
        return header.meaningOf(place)
                .flatMap(meaning -> FIELDS.entrySet().stream()
                        .filter(field -> field.getValue().contains(meaning))
                        .findAny())
                .map(Map.Entry::getKey)
                .orElse(
                        header.meaningOf(place)
                                        .filter(meaning -> meaning != Column.ATTACHMENTS && meaning != Column.TYPE)
                                        .isPresent()
                                ? "other"
                                : NOTE);
    }
}
