package dev.tasklane.tasks.transfer.source;

import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides a task's status when a row has several signs of it. */
final class RowStatus {
    private static final Pattern NO_SECTION = Pattern.compile("(?i)untitled section|\\(no section\\)|not sectioned");

    private final Structure structure;
    private final Warnings warnings;
    private final Dates dates;
    private final Dialect dialect;

    RowStatus(Drafts drafts, Dates dates, Dialect dialect) {
        this.structure = new Structure(drafts, dates);
        this.warnings = drafts.warnings;
        this.dates = dates;
        this.dialect = dialect;
    }

    /**
     * "Open" says least, so any other status, section, category or progress goes before it, in that order. A tick or a
     * cancellation ends a task in any case. So does a date of completion, unless the status says that the task is open.
     */
    void read(Row row, Draft task) {
        Optional<TaskStatus> progress = row.take(Column.STATUS, Vocabulary::progress)
                .or(() -> row.take(Column.PROGRESS, share -> Vocabulary.progress(share.replace("%", "") + "%")));
        String status = row.take(Column.STATUS);
        String section = row.take(Column.SECTION);
        section = NO_SECTION.matcher(section).matches() ? "" : section;
        Optional<TaskStatus> stated = statusOf(status);
        Optional<TaskStatus> category = row.take(Column.STATUS_CATEGORY, Vocabulary::status);
        // Our own export says what each column counts as, which its name need not tell.
        boolean isOwnColumn = dialect.format == Format.TASKLANE && stated.isPresent();
        task.status = Stream.of(stated, statusOf(isOwnColumn ? "" : section), category, progress)
                .flatMap(Optional::stream)
                .filter(sign -> sign != TaskStatus.TASK_STATUS_TODO)
                .findFirst()
                .orElse(TaskStatus.TASK_STATUS_TODO);
        if (isOwnColumn && task.project != null) {
            structure.countStatusIn(task.project, section, task.status);
        }
        file(task, section, status, stated.or(() -> category));

        Optional<Long> completedAt = row.take(Column.COMPLETED, dates::instant);
        boolean isTicked =
                row.take(Column.COMPLETED, Vocabulary::answer, warnings).orElse(false);
        if (isTicked || isSet(row, Column.CANCELLED) || (completedAt.isPresent() && stated.isEmpty())) {
            task.status = TaskStatus.TASK_STATUS_DONE;
        }
        boolean isDone = task.status == TaskStatus.TASK_STATUS_DONE;
        completedAt.ifPresent(at -> {
            if (isDone) {
                task.set(TaskFields.COMPLETED_AT, at);
            } else {
                warnings.add(
                        "These tasks have a date of completion, but their status says that they are open", task.name);
            }
        });
        // Tools archive finished work by themselves, and the trash would lose it.
        if (isSet(row, Column.ARCHIVED) && !isDone) {
            structure.archive(task);
        }
    }

    private void file(Draft task, String section, String status, Optional<TaskStatus> meaning) {
        if (task.project != null && dialect.hasListsInOrder) {
            structure.declareNextList(task.project, section);
        }
        structure.file(task, section);
        if (task.project != null && section.isEmpty() && dialect.hasOwnStatuses) {
            structure.declareList(task.project, status, null, meaning.orElse(null), 0);
        }
        if (dialect.hasOwnStatuses || Vocabulary.status(status).isEmpty()) {
            structure.file(task, status);
        }
    }

    private static Optional<TaskStatus> statusOf(String word) {
        return Vocabulary.isAbandoned(word) ? Optional.of(TaskStatus.TASK_STATUS_DONE) : Vocabulary.status(word);
    }

    /** Such a column holds a yes, or the date on which it happened. */
    private boolean isSet(Row row, Column column) {
        return row.take(
                        column,
                        cell -> Vocabulary.answer(cell)
                                .or(() -> dates.read(cell).map(any -> true)),
                        warnings)
                .orElse(false);
    }
}
