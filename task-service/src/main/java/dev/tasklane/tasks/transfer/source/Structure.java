package dev.tasklane.tasks.transfer.source;

import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.value.Colors;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Moment;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a draft what a file says about lists, dates, people and colours: in fields if the structure is kept, and else as labels and notes. */
final class Structure {
    private final Drafts drafts;
    private final Warnings warnings;
    private final Dates dates;

    Structure(Drafts drafts, Dates dates) {
        this.drafts = drafts;
        this.warnings = drafts.warnings;
        this.dates = dates;
    }

    /** Puts the task into the list, and into the status that this is named for. */
    void place(Draft task, String list) {
        Vocabulary.status(list).ifPresent(status -> task.status = status);
        file(task, list);
    }

    /** The same, but leaves its status alone. A task has one column, so a further list can only become a label. */
    void file(Draft task, String list) {
        if (drafts.keepsStructure && task.list.isEmpty()) {
            task.list = list;
        } else if (!list.isEmpty() && Vocabulary.status(list).isEmpty()) {
            task.labels.add(list);
            warnings.add("Lists, sections and statuses that match no status became labels", list);
        }
    }

    void declareList(
            String project, String name, @Nullable Double position, @Nullable TaskStatus status, int wipLimit) {
        if (drafts.keepsStructure) {
            drafts.listsOf(project).declare(name, position, status, wipLimit);
        }
    }

    /** For a file whose lists count as the status that most of their tasks have. */
    void countStatusIn(String project, String list, TaskStatus status) {
        if (drafts.keepsStructure) {
            drafts.listsOf(project).countStatus(list, status);
        }
    }

    /** For a file that names its lists from left to right. */
    void declareNextList(String project, String name) {
        declareList(project, name, (double) drafts.listsOf(project).count(), null, 0);
    }

    void label(Draft task, String label, String color) {
        task.labels.add(label);
        if (drafts.keepsStructure && !label.isEmpty()) {
            Colors.of(color).ifPresent(shade -> drafts.connections.addLabelColor(label, shade));
        }
    }

    void assign(Draft task, List<String> people) {
        List<String> named =
                people.stream().filter(person -> !person.isEmpty()).distinct().toList();
        if (named.isEmpty()) {
            return;
        }
        task.assignee = named.get(0);
        List<String> others = named.subList(1, named.size());
        if (drafts.keepsStructure) {
            task.otherAssignees.addAll(others);
        } else {
            task.note("Also assigned", String.join(", ", others));
        }
    }

    void archive(Draft task) {
        task.set(TaskFields.DELETED_AT, dates.now().toInstant().toEpochMilli());
        warnings.add("Archived cards are in the trash, which keeps them for 30 days", task.name);
    }

    /** For a tool that stores instants, and shows them in the viewer's time zone. */
    Optional<Moment> local(String instant) {
        return dates.read(instant).map(moment -> moment.localIn(dates.now().getZone()));
    }

    /** Reads a start and a due date that are instants. */
    void schedule(Draft task, String start, String due) {
        local(due).ifPresent(moment -> due(task, moment));
        if (task.textOf(TaskFields.DUE_DATE).isEmpty() && !due.isEmpty()) {
            task.note("Due", due);
            warnings.add("Due dates that could not be read are in the description", due);
        }
        local(start).ifPresentOrElse(moment -> start(task, moment), () -> task.note("Start", start));
    }

    void start(Draft task, Moment start) {
        if (drafts.keepsStructure) {
            task.set(TaskFields.START_DATE, dayOf(start.withoutTime()));
        } else {
            task.note("Start", start.day().toString());
        }
    }

    void due(Draft task, Moment due) {
        if (drafts.keepsStructure && due.hasTime()) {
            task.set(
                    TaskFields.DUE_TIME,
                    due.time().truncatedTo(ChronoUnit.MINUTES).toString());
        }
        task.set(TaskFields.DUE_DATE, dayOf(drafts.keepsStructure ? due.withoutTime() : due));
    }

    /** Says so where the file had more than a day, or less. */
    String dayOf(Moment moment) {
        if (moment.hasTime()) {
            warnings.add("The time of day was left out of due dates");
        }
        if (moment.isYearAssumed()) {
            warnings.add("Dates without a year were put in this year");
        }
        return moment.day().toString();
    }
}
