package dev.tasklane.tasks.transfer.source;

import com.github.mangstadt.vinnie.SyntaxStyle;
import com.github.mangstadt.vinnie.VObjectProperty;
import com.github.mangstadt.vinnie.io.Context;
import com.github.mangstadt.vinnie.io.SyntaxRules;
import com.github.mangstadt.vinnie.io.VObjectDataAdapter;
import com.github.mangstadt.vinnie.io.VObjectPropertyValues;
import com.github.mangstadt.vinnie.io.VObjectReader;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.file.RationedReader;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Phrases;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Reads the to-dos of an iCalendar file (RFC 5545), one at a time. */
final class CalendarTodos extends VObjectDataAdapter {
    private static final List<String> IN_A_TODO = List.of("VCALENDAR", "VTODO");

    private final Drafts drafts;
    private final Dates dates;
    private final Structure structure;
    private final Origin origin;
    private final RationedReader text;
    private final ListMultimap<String, VObjectProperty> properties = ArrayListMultimap.create();
    private String calendarName;
    private int todos;
    private boolean isInATodo;

    CalendarTodos(Drafts drafts, Dates dates, Origin origin, TextFile file) {
        this.drafts = drafts;
        this.dates = dates;
        this.structure = new Structure(drafts, dates);
        this.origin = origin;
        this.text = file.open();
        this.calendarName = origin.title();
    }

    static boolean begins(String text) {
        return text.stripLeading().regionMatches(true, 0, "BEGIN:VCALENDAR", 0, 15);
    }

    /** Empty if the calendar has no to-dos. */
    Optional<Format> read() throws IOException {
        SyntaxRules rules = SyntaxRules.iCalendar();
        rules.setDefaultSyntaxStyle(SyntaxStyle.NEW);
        try (VObjectReader reader = new VObjectReader(new BufferedReader(text), rules)) {
            text.beginEntry(1);
            reader.parse(this);
        }
        if (isInATodo) {
            throw Unreadable.because("The calendar's last to-do has no end. The file may be cut off.");
        }
        return todos == 0 ? Optional.empty() : Optional.of(Format.ICALENDAR);
    }

    @Override
    public void onComponentBegin(String name, Context context) {
        isInATodo |= name.equals("VTODO");
    }

    @Override
    public void onProperty(VObjectProperty property, Context context) {
        String name = property.getName().toUpperCase(Locale.ROOT);
        if (context.getParentComponents().equals(IN_A_TODO)) {
            properties.put(name, property);
        } else if (name.equals("X-WR-CALNAME")) {
            calendarName = valueOf(property);
        }
    }

    @Override
    public void onComponentEnd(String name, Context context) {
        if (context.getParentComponents().size() != 1) {
            return;
        }
        if (name.equals("VTODO")) {
            todos++;
            addTask();
        } else if (name.equals("VEVENT")) {
            drafts.warnings.add("The calendar's events were left out");
        }
        isInATodo = false;
        properties.clear();
        text.beginEntry(context.getLineNumber());
    }

    private void addTask() {
        // A changed or finished date of a series stands beside the series itself.
        if (properties.containsKey("RECURRENCE-ID")) {
            drafts.warnings.add("Single dates of repeating to-dos were left out", value("SUMMARY"));
            return;
        }
        Draft task = new Draft();
        task.project = origin.projectKey();
        drafts.addProject(task.project, Drafts.ProjectDraft.open(null, calendarName));
        task.name = value("SUMMARY");
        task.description = value("DESCRIPTION");
        task.priority = priorityOf(Objects.requireNonNullElse(Ints.tryParse(value("PRIORITY")), 0));
        properties
                .get("CATEGORIES")
                .forEach(list -> VObjectPropertyValues.parseList(list.getValue())
                        .forEach(label -> task.labels.add(TextFile.tidy(label))));
        properties.get("RELATED-TO").stream()
                .filter(related -> parameter(related, "RELTYPE").matches("(?i)|parent"))
                .findFirst()
                .ifPresent(parent -> task.parent = valueOf(parent));
        structure.assign(
                task,
                properties.get("ATTENDEE").stream()
                        .map(attendee -> valueOf(attendee).replaceFirst("(?i)^mailto:", ""))
                        .toList());
        readStatus(task);
        readDates(task);
        task.note("Location", value("LOCATION"));
        task.note("Link", value("URL"));
        String id = value("UID");
        drafts.alias(drafts.add(Keys.derived(id, id.isEmpty() ? task.name + task.description : task.name), task), id);
    }

    /** From 1 to 4 is high, 5 medium, and the rest low. */
    private static Priority priorityOf(int rank) {
        if (rank <= 0) {
            return Priority.PRIORITY_NONE;
        }
        return rank < 5 ? Priority.PRIORITY_HIGH : rank == 5 ? Priority.PRIORITY_MEDIUM : Priority.PRIORITY_LOW;
    }

    private void readStatus(Draft task) {
        String status = value("STATUS");
        Optional<Long> completedAt = dates.instant(value("COMPLETED"));
        task.status = Vocabulary.status(status)
                .or(() -> completedAt.map(any -> TaskStatus.TASK_STATUS_DONE))
                .or(() -> Vocabulary.progress(value("PERCENT-COMPLETE") + "%"))
                .orElse(TaskStatus.TASK_STATUS_TODO);
        if (Vocabulary.isAbandoned(status)) {
            task.status = TaskStatus.TASK_STATUS_DONE;
            task.labels.add("cancelled");
        }
        task.set(TaskFields.COMPLETED_AT, completedAt.orElse(null));
    }

    private void readDates(Draft task) {
        structure.schedule(task, date("DTSTART"), date("DUE"));
        task.set(TaskFields.CREATED_AT, dates.instant(value("CREATED")).orElse(null));
        task.set(TaskFields.UPDATED_AT, dates.instant(value("LAST-MODIFIED")).orElse(null));
        Phrases.repeat(value("RRULE"))
                .ifPresentOrElse(
                        rule -> task.set(TaskFields.RECURRENCE, rule.text()),
                        () -> task.note("Repeats", value("RRULE")));
    }

    /** With the offset of its zone, if it names one that is known. */
    private String date(String name) {
        String written = value(name);
        return properties.get(name).stream()
                .findFirst()
                .flatMap(property -> Limits.zoneNamed(parameter(property, "TZID")))
                .filter(zone -> written.contains("T"))
                .flatMap(zone -> dates.read(written)
                        .map(moment -> moment.in(zone).toInstant().toString()))
                .orElse(written);
    }

    private String value(String name) {
        return properties.get(name).stream()
                .findFirst()
                .map(CalendarTodos::valueOf)
                .orElse("");
    }

    private static String valueOf(VObjectProperty property) {
        return TextFile.tidy(VObjectPropertyValues.unescape(property.getValue()));
    }

    private static String parameter(VObjectProperty property, String name) {
        return Objects.requireNonNullElse(property.getParameters().first(name), "");
    }
}
