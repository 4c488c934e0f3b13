package dev.tasklane.tasks.transfer.source;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.table.Cells;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Phrases;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table with a task in each row: Jira's, Asana's, our own, or anybody's. */
final class TaskRows {
    private static final Pattern SUBTASK =
            Pattern.compile("sub(task|tarea|tarefa|taak)|unteraufgabe|soustache|sottotask|подзадача");
    private static final Pattern NO_SECTION = Pattern.compile("(?i)untitled section|\\(no section\\)");
    /** Asana joins projects with a bare comma; one within a name has a space after it. */
    private static final Pattern BETWEEN_PROJECTS = Pattern.compile(",(?! )");

    private static final Pattern GROUPED_DIGITS = Pattern.compile("\\d{1,3}([,. \\u202F]\\d{3}){1,6}");

    private static final Pattern TIME_AND_ZONE = Pattern.compile("((?:[01]\\d|2[0-3]):[0-5]\\d) (\\S+)");

    private final Drafts drafts;
    private final Warnings warnings;
    private final Dates dates;
    private final String title;
    private final Format format;
    private String previousProject = "";

    TaskRows(Drafts drafts, Dates dates, String title, Format format) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.dates = dates;
        this.title = title;
        this.format = format;
    }

    void read(Row row) {
        if (format == Format.TASKLANE || format == Format.ASANA) {
            row.replaceAll(Cells::unguard);
        }
        Draft task = new Draft();
        task.name = row.take(Column.NAME);
        if (task.name.isEmpty()) {
            warnings.add("Rows without a name were left out", "line " + row.line() + ": " + row.rest());
            return;
        }
        task.description = row.take(Column.DESCRIPTION);
        task.project = project(row, task);
        row.replaceAll(Column.PARENT, TaskRows::ungrouped);
        if (isSubtask(row)) {
            task.parent = row.take(Column.PARENT);
        }
        task.priority = row.take(Column.PRIORITY, this::priority, warnings).orElse(Priority.PRIORITY_NONE);
        task.assignee = assignee(row.take(Column.ASSIGNEE), row.take(Column.ASSIGNEE_EMAIL));
        row.takeAll(Column.LABELS).forEach(cell -> task.labels.addAll(Cells.labels(cell)));
        row.takeAll(Column.CHECKLIST).forEach(cell -> task.checklist.addAll(Cells.checklist(cell)));
        readStatus(row, task);
        readDates(row, task);
        if (format == Format.TASKLANE) {
            readOwnColumns(row, task);
        }
        add(row, task);
    }

    private void readOwnColumns(Row row, Draft task) {
        task.parentId = row.take(Column.OWN_PARENT_ID);
        task.otherAssignees.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(row.take(Column.OTHER_ASSIGNEES)));
        task.set(TaskFields.NUMBER, Longs.tryParse(ungrouped(row.take(Column.OWN_NUMBER))));
        task.set(
                TaskFields.START_DATE,
                row.take(Column.START, dates::read, warnings)
                        .map(day -> DueDays.of(day, warnings))
                        .orElse(null));
        row.take(
                        Column.DUE_TIME,
                        cell -> Optional.of(TIME_AND_ZONE.matcher(cell))
                                .filter(parts -> parts.matches()
                                        && ZoneId.getAvailableZoneIds().contains(parts.group(2))),
                        warnings)
                .ifPresent(parts -> {
                    task.set(TaskFields.DUE_TIME, parts.group(1));
                    task.set(TaskFields.DUE_TIME_ZONE, parts.group(2));
                });
    }

    private void add(Row row, Draft task) {
        String ownId = row.take(Column.OWN_ID);
        String id = ungrouped(row.peek(Column.ID));
        String key = ungrouped(row.peek(format == Format.JIRA ? Column.ISSUE_KEY : Column.KEY));
        List<String> comments = row.takeAll(Column.COMMENT);
        row.keepRest(task, warnings);
        // The name counts even beside an id, since every Jira site and every spreadsheet has a number 1.
        String identity = id.isEmpty() && key.isEmpty()
                ? Keys.derived(
                        String.valueOf(task.project), task.name, task.description, task.textOf(TaskFields.DUE_DATE))
                : Keys.derived(key.isEmpty() ? id : key, task.name);
        Entry entry = drafts.add(ownId.isEmpty() ? identity : ownId, task);
        List.of(ungrouped(task.name), key, id).forEach(alias -> drafts.alias(entry, alias));
        comments.forEach(comment -> drafts.comments.add(entry.key(), comment(comment)));
    }

    /** A spreadsheet may write the id 10001 as 10,001. */
    private static String ungrouped(String id) {
        return GROUPED_DIGITS.matcher(id).matches() ? id.replaceAll("\\D", "") : id;
    }

    private @Nullable String project(Row row, Draft task) {
        String name = format == Format.ASANA ? asanaProject(row.take(Column.PROJECT), task) : row.take(Column.PROJECT);
        if (name.isEmpty() && format == Format.TASKLANE) {
            return null;
        }
        String line = Lines.fit(name, Limits.MAX_NAME);
        // Typed by hand, "Launch" and "LAUNCH." are one project.
        String key = format == Format.TASKLANE ? line : Words.fold(line).replaceFirst("\\.$", "");
        drafts.addProject(key, Drafts.ProjectDraft.open(null, key.isEmpty() ? title : line));
        return key;
    }

    /** A task may be in several, and a subtask is in none. The one that was exported is the one that the rows share. */
    private String asanaProject(String cell, Draft task) {
        List<String> names = BETWEEN_PROJECTS.splitAsStream(cell).toList();
        if (names.size() > 1) {
            task.note("Projects", cell);
        }
        if (!cell.isEmpty() && !names.isEmpty() && !names.contains(previousProject)) {
            previousProject = names.stream()
                    .filter(name -> Vocabulary.bare(name).equals(Vocabulary.bare(title)))
                    .findFirst()
                    .orElse(names.get(0));
        }
        return previousProject;
    }

    /** In Jira a story's parent is its epic, and a story is a task in its own right. */
    private boolean isSubtask(Row row) {
        String type = row.peek(Column.TYPE);
        return format != Format.JIRA
                || type.isEmpty()
                || SUBTASK.matcher(Vocabulary.bare(type)).find();
    }

    private Optional<Priority> priority(String cell) {
        return Vocabulary.priority(cell).or(() -> {
            Optional<Priority> ranked = Vocabulary.rankedPriority(cell, Priority.PRIORITY_LOW);
            ranked.ifPresent(any -> warnings.add("Priorities that are numbers were read with 1 as the highest"));
            return ranked;
        });
    }

    private static String assignee(String name, String email) {
        return name.isEmpty() || email.isEmpty() ? name + email : name + " (" + email + ")";
    }

    /** From the vaguest sign to the surest, each overruling the one before. */
    private void readStatus(Row row, Draft task) {
        row.take(Column.STATUS_CATEGORY, Vocabulary::status).ifPresent(status -> task.status = status);
        String section = row.take(Column.SECTION);
        Vocabulary.place(task, NO_SECTION.matcher(section).matches() ? "" : section, warnings);
        Vocabulary.place(task, row.take(Column.STATUS), warnings);
        task.set(
                TaskFields.COMPLETED_AT,
                row.take(Column.COMPLETED, dates::instant).orElse(null));
        boolean isTicked =
                row.take(Column.COMPLETED, Vocabulary::answer, warnings).orElse(false);
        if (isTicked || task.get(TaskFields.COMPLETED_AT) != null) {
            task.status = TaskStatus.TASK_STATUS_DONE;
        }
    }

    private void readDates(Row row, Draft task) {
        task.set(
                TaskFields.DUE_DATE,
                row.take(Column.DUE, dates::read, warnings)
                        .or(() -> row.take(Column.DATE, dates::read, warnings))
                        .map(due -> DueDays.of(due, warnings))
                        .orElse(null));
        task.set(
                TaskFields.RECURRENCE,
                row.take(Column.RECURRENCE, Phrases::repeat, warnings)
                        .map(Rule::text)
                        .orElse(null));
        task.set(
                TaskFields.REMIND_AT,
                row.take(Column.REMINDER, dates::instant, warnings).orElse(null));
        task.set(
                TaskFields.CREATED_AT,
                row.take(Column.CREATED, dates::instant, warnings).orElse(null));
        task.set(
                TaskFields.UPDATED_AT,
                row.take(Column.UPDATED, dates::instant, warnings).orElse(null));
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
