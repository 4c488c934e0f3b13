package dev.tasklane.tasks.transfer.source;

import dev.tasklane.proto.Priority;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.table.Cells;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Phrases;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a Todoist project, in which a row's meaning depends on the rows above it. */
final class TodoistRows {
    private static final Set<String> NOT_TASKS = Set.of("section", "note", "meta");
    private static final Pattern LABEL = Pattern.compile("(?:^|\\s)@([^\\s@]+)(?!\\S)");
    private static final Pattern USER_ID = Pattern.compile(" ?\\(\\d+\\)$");
    private static final Pattern INDENTED = Pattern.compile("[2-9]");

    private final Drafts drafts;
    private final Warnings warnings;
    private final Dates dates;
    private final String title;
    private String section = "";
    private String topTask = "";
    private @Nullable Entry lastTask;

    TodoistRows(Drafts drafts, Dates dates, String title) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.dates = dates;
        this.title = title;
    }

    static boolean isTask(Row row) {
        return !NOT_TASKS.contains(Vocabulary.bare(row.peek(Column.TYPE)));
    }

    void read(Row row) {
        switch (Vocabulary.bare(row.peek(Column.TYPE))) {
            case "meta" -> warnings.add("Todoist's view settings were left out");
            case "section" -> readSection(row);
            case "note" -> readNote(row);
            default -> readTask(row);
        }
    }

    private void readSection(Row row) {
        section = row.take(Column.NAME);
        topTask = "";
        lastTask = null;
        if (!row.peek(Column.DESCRIPTION).isEmpty()) {
            warnings.add("Descriptions of sections were left out", section);
        }
    }

    private void readNote(Row row) {
        String text = row.take(Column.NAME);
        if (lastTask == null) {
            warnings.add("Comments that belong to no task were left out", text);
        } else {
            String author = person(row.take(Column.AUTHOR));
            drafts.comments.add(
                    lastTask.key(),
                    new Draft.Remark(
                            text,
                            author,
                            author,
                            row.take(Column.DATE, dates::instant).orElse(null)));
        }
    }

    private void readTask(Row row) {
        String content = row.take(Column.NAME);
        if (content.isEmpty()) {
            warnings.add("Rows without a name were left out", "line " + row.line() + ": " + row.rest());
            return;
        }
        Draft task = new Draft();
        String name = LABEL.matcher(content).replaceAll("").strip();
        task.name = name.isEmpty() ? content : name;
        LABEL.matcher(content).results().forEach(label -> task.labels.add(label.group(1)));
        row.takeAll(Column.LABELS).forEach(cell -> task.labels.addAll(Cells.labels(cell)));
        task.description = row.take(Column.DESCRIPTION);
        task.assignee = person(row.take(Column.ASSIGNEE));
        task.priority = row.take(
                        Column.PRIORITY, cell -> Vocabulary.rankedPriority(cell, Priority.PRIORITY_NONE), warnings)
                .orElse(Priority.PRIORITY_NONE);
        if (INDENTED.matcher(Vocabulary.bare(row.take(Column.INDENT))).lookingAt() && !topTask.isEmpty()) {
            task.parent = topTask;
        } else {
            topTask = task.name;
            Vocabulary.place(task, section, warnings);
        }
        // The date as written, since "tomorrow" is another day at the next import.
        String identity = Keys.derived(section, task.name, task.description, row.peek(Column.DATE));
        readDates(row, task);
        keepRest(row, task);
        task.project = "";
        drafts.addProject("", Drafts.ProjectDraft.open(null, title));
        lastTask = drafts.add(identity, task);
        drafts.alias(lastTask, task.name);
    }

    private void readDates(Row row, Draft task) {
        LocalDate today = dates.now().toLocalDate();
        String phrase = row.peek(Column.DATE);
        Optional<Rule> repeat = row.take(Column.DATE, Phrases::repeat);
        task.set(TaskFields.RECURRENCE, repeat.map(Rule::text).orElse(null));
        Optional<LocalDate> counted = repeat.flatMap(rule -> rule.next(today, today.minusDays(1)))
                .or(() -> row.take(Column.DATE, words -> Phrases.relativeDay(words, today)));
        if (counted.isPresent()) {
            task.set(TaskFields.DUE_DATE, counted.get().toString());
            task.note("Date", Phrases.hasTime(phrase) ? phrase : "");
            warnings.add("The file does not say which day these dates meant, so they count from today", phrase);
        } else {
            task.set(
                    TaskFields.DUE_DATE,
                    row.take(Column.DATE, dates::read, warnings)
                            .or(() -> row.take(Column.DUE, dates::read, warnings))
                            .map(due -> DueDays.of(due, warnings))
                            .orElse(null));
        }
    }

    private void keepRest(Row row, Draft task) {
        row.take(Column.TYPE, type -> Optional.of(Vocabulary.bare(type)).filter("task"::equals));
        if (!row.take(Column.AUTHOR).isEmpty()) {
            warnings.add("Who created each task was left out");
        }
        // How Todoist spells a duration without a unit.
        row.replaceAll(cell -> cell.equals("None") ? "" : cell);
        row.keepRest(task, warnings);
    }

    private static String person(String cell) {
        return USER_ID.matcher(cell).replaceFirst("");
    }
}
