package dev.tasklane.tasks.transfer.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Splitter;
import dev.tasklane.proto.DateOrder;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.table.Cells;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Embedded;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Colors;
import dev.tasklane.tasks.transfer.value.Dates;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells of a row that hold several values: assignees, labels, checklists, comments and attachments. */
final class RowDetails {
    /** Trello follows a label with its colour. */
    private static final Pattern COLORED = Pattern.compile("(.*?) ?\\((\\w+)\\)");

    private final Structure structure;
    private final Dates dates;
    private final Format format;

    RowDetails(Drafts drafts, Dates dates, Format format) {
        this.structure = new Structure(drafts, dates);
        this.dates = dates;
        this.format = format;
    }

    void read(Row row, Draft task) {
        readAssignees(row, task);
        row.takeAll(Column.LABELS).stream()
                .flatMap(cell -> listIn(cell).orElseGet(() -> Cells.labels(cell)).stream())
                .forEach(label -> addLabel(task, label));
        row.takeAll(Column.CHECKLIST).forEach(cell -> task.checklist.addAll(checklistIn(cell)));
        row.take(Column.ATTACHMENTS, Embedded::json)
                .ifPresent(files -> Embedded.elementsOf(files)
                        .forEach(file -> task.note(
                                "Attachment", (Embedded.textOf(file) + " " + JsonFile.text(file, "url")).strip())));
    }

    /** In our own export, a label may well look like a list. */
    private Optional<List<String>> listIn(String cell) {
        return format == Format.TASKLANE ? Optional.empty() : Embedded.list(cell);
    }

    private void readAssignees(Row row, Draft task) {
        String name = row.take(Column.ASSIGNEE);
        String email = row.take(Column.ASSIGNEE_EMAIL);
        structure.assign(
                task, name.isEmpty() || email.isEmpty() ? people(name + email) : List.of(name + " (" + email + ")"));
    }

    /** A comma alone may as well part a surname from a first name. */
    private List<String> people(String cell) {
        boolean hasSeveralAddresses = cell.indexOf('@') != cell.lastIndexOf('@');
        return listIn(cell)
                .orElseGet(() -> Splitter.onPattern(hasSeveralAddresses ? "[,;]" : ";")
                        .trimResults()
                        .splitToList(cell));
    }

    private void addLabel(Draft task, String label) {
        Matcher colored = COLORED.matcher(label);
        if (format == Format.TRELLO
                && colored.matches()
                && Colors.of(colored.group(2)).isPresent()) {
            structure.label(
                    task,
                    colored.group(1).isEmpty() ? colored.group(2).replace('_', ' ') : colored.group(1),
                    colored.group(2));
        } else {
            task.labels.add(label);
        }
    }

    private List<Draft.Item> checklistIn(String cell) {
        return Embedded.json(cell)
                .map(json -> Embedded.elementsOf(json).stream()
                        .map(item -> new Draft.Item(
                                "",
                                Embedded.textOf(item),
                                Embedded.firstOf(item, List.of("done", "checked", "resolved", "completed"))
                                        .equals("true")))
                        .toList())
                .orElseGet(() -> Cells.checklist(cell));
    }

    List<Draft.Remark> takeComments(Row row) {
        return row.takeAll(Column.COMMENT).stream()
                .flatMap(cell -> Embedded.json(cell)
                        .map(json -> Embedded.elementsOf(json).stream().map(this::comment))
                        .orElseGet(() -> Stream.of(comment(cell))))
                .toList();
    }

    private Draft.Remark comment(JsonNode comment) {
        String author = Embedded.firstOf(comment, List.of("by", "author", "user"));
        // ClickUp writes the month first, whoever exports.
        Dates american = new Dates(dates.now(), DateOrder.DATE_ORDER_MONTH_FIRST);
        return new Draft.Remark(
                Embedded.textOf(comment),
                author,
                author,
                american.instant(Embedded.firstOf(comment, List.of("date", "created_at")))
                        .orElse(null));
    }

    /** Jira writes {@code date;account;text}. */
    private Draft.Remark comment(String cell) {
        String[] pieces = cell.split(";", 3);
        Optional<Long> at = pieces.length == 3 ? dates.instant(pieces[0].strip()) : Optional.empty();
        return at.isPresent()
                ? new Draft.Remark(pieces[2].strip(), pieces[1].strip(), pieces[1].strip(), at.get())
                : new Draft.Remark(cell, "", "", null);
    }
}
