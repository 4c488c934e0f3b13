package dev.tasklane.tasks.transfer.source;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import dev.tasklane.proto.Priority;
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
import dev.tasklane.tasks.transfer.table.Embedded;
import dev.tasklane.tasks.transfer.table.Header;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Moment;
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
            Pattern.compile("sub(task|tarea|tarefa|taak)|unteraufgabe|soustache|sottotask|подзадача|하위작업");
    /** Asana joins projects with a bare comma; one within a name has a space after it. */
    private static final Pattern BETWEEN_PROJECTS = Pattern.compile(",(?! )");

    private static final Pattern GROUPED_DIGITS = Pattern.compile("\\d{1,3}([,. \\u202F]\\d{3}){1,6}");

    private static final Pattern TIME_AND_ZONE = Pattern.compile("((?:[01]\\d|2[0-3]):[0-5]\\d) (\\S+)");

    /** Notion writes a span of days into one cell. */
    static final String RANGE = " → ";

    private final Drafts drafts;
    private final Warnings warnings;
    private final Dates dates;
    private final Origin origin;
    private final Dialect dialect;
    private final Format format;
    /** The header as it reads without the dialect, by which a row is known. */
    private final Header identifying;

    private final Structure structure;
    private final RowStatus status;
    private final RowDetails details;
    private String previousProject = "";

    TaskRows(Drafts drafts, Dates dates, Origin origin, Dialect dialect, Header identifying) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.dates = dates;
        this.origin = origin;
        this.dialect = dialect;
        this.format = dialect.format;
        this.identifying = identifying;
        this.structure = new Structure(drafts, dates);
        this.status = new RowStatus(drafts, dates, dialect);
        this.details = new RowDetails(drafts, dates, format);
    }

    void read(Row row) {
        if (format == Format.TASKLANE || format == Format.ASANA) {
            row.replaceAll(Cells::unguard);
        }
        Row asWritten = row.under(identifying);
        if (format != Format.TASKLANE) {
            clean(row);
        }
        Draft task = new Draft();
        task.name = row.take(Column.NAME);
        if (task.name.isEmpty()) {
            warnings.add("Rows without a name were left out", "line " + row.line() + ": " + row.rest());
            return;
        }
        task.description = row.peek(Column.DESCRIPTION).isEmpty()
                ? origin.pages().textOf(task.name, identifying)
                : row.take(Column.DESCRIPTION);
        task.project = project(row, task);
        row.replaceAll(Column.PARENT, TaskRows::ungrouped);
        if (isSubtask(row)) {
            task.parent = row.take(Column.PARENT);
        }
        task.priority = row.take(Column.PRIORITY, this::priority, warnings).orElse(Priority.PRIORITY_NONE);
        details.read(row, task);
        status.read(row, task);
        readDates(row, task);
        if (format == Format.TASKLANE) {
            readOwnColumns(row, task);
        }
        add(row, asWritten, task);
    }

    private void clean(Row row) {
        row.replaceAll(Embedded::withoutPlaceholder);
        // Notion's sub-tasks have rows of their own if there is a column for their parent.
        row.replaceAll(
                Column.CHECKLIST,
                cell -> !Embedded.hasPageLinks(cell)
                        ? cell
                        : identifying.has(Column.PARENT) ? "" : String.join("\n", Embedded.pageNames(cell)));
        row.replaceValues(Embedded::withoutPageLinks);
        dialect.respell(row, dates);
    }

    private void readOwnColumns(Row row, Draft task) {
        task.parentId = row.take(Column.OWN_PARENT_ID);
        task.otherAssignees.addAll(Splitter.on(' ').omitEmptyStrings().splitToList(row.take(Column.OTHER_ASSIGNEES)));
        task.set(TaskFields.NUMBER, Longs.tryParse(ungrouped(row.take(Column.OWN_NUMBER))));
        row.take(Column.START, dates::read, warnings)
                .ifPresent(day -> task.set(TaskFields.START_DATE, structure.dayOf(day)));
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

    private void add(Row row, Row asWritten, Draft task) {
        String ownId = row.take(Column.OWN_ID);
        List<String> aliases = List.of(ungrouped(task.name), keyIn(row), ungrouped(row.peek(Column.ID)));
        boolean isKnownAsWritten = !asWritten.peek(Column.NAME).isEmpty();
        String formerProject = format == Format.ASANA || format == Format.TASKLANE || !isKnownAsWritten
                ? null
                : asWritten.peek(Column.PROJECT);
        String projectKey = formerProject == null ? String.valueOf(task.project) : projectKey(formerProject);
        String identity = isKnownAsWritten
                ? identityOf(asWritten, projectKey)
                : Keys.derived(
                        String.join("\n", aliases), projectKey, task.description, task.textOf(TaskFields.DUE_DATE));
        List<Draft.Remark> comments = details.takeComments(row);
        row.keepRest(task, warnings);

        Entry entry = drafts.add(ownId.isEmpty() ? identity : ownId, task);
        aliases.forEach(alias -> drafts.alias(entry, alias));
        comments.forEach(comment -> drafts.comments.add(entry.key(), comment));
        if (formerProject != null
                && task.project != null
                && !projectKey.equals(task.project)
                && task.parent.isEmpty()) {
            drafts.addFormerProject(
                    task.project,
                    new Drafts.FormerProject(
                            projectKey,
                            projectKey.isEmpty() ? origin.title() : Lines.fit(formerProject, Limits.MAX_NAME),
                            entry.key()));
        }
    }

    /** This must never change, or files that were imported before would be imported again. */
    private String identityOf(Row asWritten, String projectKey) {
        String name = asWritten.peek(Column.NAME);
        String key = keyIn(asWritten).isEmpty() ? ungrouped(asWritten.peek(Column.ID)) : keyIn(asWritten);
        // The name counts even beside an id, since every Jira site and every spreadsheet has a number 1.
        return key.isEmpty()
                ? Keys.derived(
                        projectKey,
                        name,
                        asWritten.peek(Column.DESCRIPTION),
                        asWritten
                                .take(Column.DUE, dates::identifying)
                                .or(() -> asWritten.take(Column.DATE, dates::identifying))
                                .orElse(""))
                : Keys.derived(key, name);
    }

    private String keyIn(Row row) {
        return ungrouped(row.peek(format == Format.JIRA ? Column.ISSUE_KEY : Column.KEY));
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
        String key = projectKey(name).isEmpty() ? origin.projectKey() : projectKey(name);
        drafts.addProject(key, Drafts.ProjectDraft.open(null, projectKey(name).isEmpty() ? origin.title() : name));
        return key;
    }

    /** Typed by hand, "Launch" and "LAUNCH." are one project. */
    private String projectKey(String name) {
        String line = Lines.fit(name, Limits.MAX_NAME);
        return format == Format.TASKLANE ? line : Words.fold(line).replaceFirst("\\.$", "");
    }

    /** A task may be in several, and a subtask is in none. The one that was exported is the one that the rows share. */
    private String asanaProject(String cell, Draft task) {
        List<String> names = BETWEEN_PROJECTS.splitAsStream(cell).toList();
        if (names.size() > 1) {
            task.note("Projects", cell);
        }
        if (!cell.isEmpty() && !names.isEmpty() && !names.contains(previousProject)) {
            previousProject = names.stream()
                    .filter(name -> Vocabulary.bare(name).equals(Vocabulary.bare(origin.title())))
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

    /** Midnight is how many tools write a plain day. */
    private Optional<Moment> local(String cell) {
        return dates.read(cell)
                .map(moment -> moment.hasTime() || dialect.meansInstants
                        ? moment.localIn(dates.now().getZone())
                        : moment);
    }

    /** The day that the cell holds, or the last of its span. */
    private Optional<Moment> end(String cell, Draft task) {
        int arrow = cell.indexOf(RANGE);
        Optional<Moment> end = local(arrow < 0 ? cell : cell.substring(arrow + RANGE.length()));
        if (arrow < 0) {
            return end;
        }
        Optional<Moment> start = local(cell.substring(0, arrow));
        end.flatMap(any -> start).ifPresent(moment -> structure.start(task, moment));
        return end.or(() -> start);
    }

    private void readDates(Row row, Draft task) {
        row.take(Column.DUE, cell -> end(cell, task), warnings)
                .or(() -> row.take(Column.DATE, cell -> end(cell, task), warnings))
                .ifPresent(due -> structure.due(task, due));
        if (drafts.keepsStructure) {
            row.take(Column.START, this::local, warnings).ifPresent(start -> structure.start(task, start));
        }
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
}
