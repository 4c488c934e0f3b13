package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.value.Moment;

/** Tasks are due on days. This says so where a file had more, or less. */
final class DueDays {
    private DueDays() {}

    static String of(Moment due, Warnings warnings) {
        if (due.hasTime()) {
            warnings.add("Tasks are due on a day, so the time of day was left out of due dates");
        }
        if (due.isYearAssumed()) {
            warnings.add("Dates without a year were put in this year");
        }
        return due.day().toString();
    }
}
