package dev.tasklane.tasks.transfer.source;

import dev.tasklane.proto.Priority;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.table.Cells;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Embedded;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Moment;
import dev.tasklane.tasks.transfer.value.Phrases;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a Todoist project, in which a row's meaning depends on the rows above it. */
final class TodoistRows {
    private static final Set<String> NOT_TASKS = Set.of("section", "note", "meta");
    private static final Pattern LABEL = Pattern.compile("(?:^|\\s)@([^\\s@]+)(?!\\S)");
    private static final Pattern USER_ID = Pattern.compile(" ?\\(\\d+\\)$");
    private static final Pattern INDENTED = Pattern.compile("[2-9]");
    private static final Pattern FILE = Pattern.compile("\\[\\[file (\\{.*})]]");

    private final Drafts drafts;
    private final Warnings warnings;
    private final Dates dates;
    private final Origin origin;
    private final Structure structure;
    private String section = "";
    /** The names of the last task and of its parents, from the top. */
    private final List<String> lineage = new ArrayList<>();

    private @Nullable Entry lastTask;

    TodoistRows(Drafts drafts, Dates dates, Origin origin) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.dates = dates;
        this.origin = origin;
        this.structure = new Structure(drafts, dates);
    }

    static boolean isTask(Row row) {
        return !NOT_TASKS.contains(Vocabulary.bare(row.peek(Column.TYPE)));
    }

    void read(Row row) {
        switch (Vocabulary.bare(row.peek(Column.TYPE))) {
            case "meta" -> readSettings(row);
            case "section" -> readSection(row);
            case "note" -> readNote(row);
            default -> readTask(row);
        }
    }

    private void readSettings(Row row) {
        warnings.add("Todoist's view settings were left out");
        if (!row.peek(Column.DESCRIPTION).isEmpty()) {
            warnings.add("The project's description was left out", row.peek(Column.DESCRIPTION));
        }
    }

    private void readSection(Row row) {
        section = row.take(Column.NAME);
        structure.declareNextList(origin.projectKey(), section);
        lineage.clear();
        lastTask = null;
        if (!row.peek(Column.DESCRIPTION).isEmpty()) {
            warnings.add("Descriptions of sections were left out", section);
        }
    }

    /** Todoist describes an attachment in JSON. */
    private static String nameAndLink(MatchResult file) {
        return Matcher.quoteReplacement(Embedded.json(file.group(1))
                .map(json -> "Attachment: " + JsonFile.text(json, "file_name") + " "
                        + Embedded.firstOf(json, List.of("file_url", "url")))
                .orElse(file.group()));
    }

    private void readNote(Row row) {
        String text = FILE.matcher(row.take(Column.NAME))
                .replaceAll(TodoistRows::nameAndLink)
                .strip();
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
        Matcher indent = INDENTED.matcher(Vocabulary.bare(row.take(Column.INDENT)));
        lineage.subList(
                        Math.min(lineage.size(), indent.lookingAt() ? Integer.parseInt(indent.group()) - 1 : 0),
                        lineage.size())
                .clear();
        task.parent = lineage.isEmpty() ? "" : lineage.get(drafts.keepsStructure ? lineage.size() - 1 : 0);
        if (lineage.isEmpty() || drafts.keepsStructure) {
            structure.place(task, section);
        }
        lineage.add(task.name);
        // The date as written, since "tomorrow" is another day at the next import.
        String identity = Keys.derived(section, task.name, task.description, row.peek(Column.DATE));
        readDates(row, task);
        keepRest(row, task);
        task.project = origin.projectKey();
        drafts.addProject(origin.projectKey(), Drafts.ProjectDraft.open(null, origin.title()));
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
            row.take(Column.DATE, dates::read, warnings)
                    .or(() -> row.take(Column.DUE, dates::read, warnings))
                    .ifPresent(due ->
                            structure.due(task, coming(due.localIn(dates.now().getZone()), today)));
        }
    }

    /** Todoist exports only open tasks, and reads a date without a year as the next such day. */
    private Moment coming(Moment due, LocalDate today) {
        if (!due.isYearAssumed()) {
            return due;
        }
        warnings.add("Dates without a year were taken as the next such day");
        return new Moment(due.day().plusYears(due.day().isBefore(today) ? 1 : 0), due.time(), null, false);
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
