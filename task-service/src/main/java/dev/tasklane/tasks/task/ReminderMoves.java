package dev.tasklane.tasks.task;

import dev.tasklane.proto.TaskOrBuilder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Tells a reminder that only goes along with its task's due date from one that is set anew. */
public final class ReminderMoves {
    /** The most by which clocks are put forward or back. */
    private static final Duration CLOCK_CHANGE = Duration.ofHours(2);

    private ReminderMoves() {}

    public static boolean followsDueDate(TaskOrBuilder before, TaskOrBuilder after) {
        if (!before.hasRemindAt() || !after.hasRemindAt() || !before.hasDueDate() || !after.hasDueDate()) {
            return false;
        }
        long days = ChronoUnit.DAYS.between(LocalDate.parse(before.getDueDate()), LocalDate.parse(after.getDueDate()));
        Duration shift = Duration.ofMillis(after.getRemindAt() - before.getRemindAt());
        return days != 0 && shift.minusDays(days).abs().compareTo(CLOCK_CHANGE) <= 0;
    }
}
