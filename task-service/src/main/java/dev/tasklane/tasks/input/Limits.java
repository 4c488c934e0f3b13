package dev.tasklane.tasks.input;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.TaskSlice;
import dev.tasklane.proto.TaskStatus;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The limits and formats that values must keep, wherever they come from. Each check answers with the value to store. */
public final class Limits {
    public static final int MAX_NAME = 500;
    public static final int MAX_TEXT = 50_000;
    public static final int MAX_LABEL = 50;
    public static final int MAX_LABELS = 50;
    public static final int MAX_CHECKLIST = 200;

    public static final int MAX_ASSIGNEES = 20;
    public static final int MAX_ADDRESS = 2_000;
    public static final Duration TIME_IN_TRASH = Duration.ofDays(30);
    private static final int MAX_MUTATION_ID = 200;
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d");
    public static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);
    public static final long YEAR_10000 =
            Duration.ofDays(LAST_DAY.toEpochDay() + 1).toMillis();

    private Limits() {}

    public static String name(String name) {
        return Texts.line("name", name, MAX_NAME);
    }

    public static String description(String description) {
        return Texts.limited("description", description, MAX_TEXT);
    }

    public static String mutationId(String id) {
        return Texts.limited("mutationId", id, MAX_MUTATION_ID);
    }

    public static List<String> labels(String field, Collection<String> labels) {
        List<String> distinct = labels.stream()
                .map(label -> Texts.line(field, label, MAX_LABEL))
                .distinct()
                .toList();
        if (distinct.size() > MAX_LABELS) {
            throw invalidInput(field, "A task may have at most 50 labels.");
        }
        return distinct;
    }

    public static String day(String field, String day) {
        try {
            if (DAY.matcher(day).matches()) {
                return LocalDate.parse(day).toString();
            }
        } catch (DateTimeParseException notInTheCalendar) {
            throw invalidInput(field, "The calendar has no day " + day + ".");
        }
        throw invalidInput(field, "The " + field + " must be a day such as 2027-01-31.");
    }

    public static String timeOfDay(String time) {
        if (!TIME_OF_DAY.matcher(time).matches()) {
            throw invalidInput("dueTime", "The dueTime must be a time of day such as 17:30.");
        }
        return time;
    }

    public static void requireDayForDueTime(TaskOrBuilder task) {
        if (!task.hasDueDate()) {
            throw invalidInput("dueTime", "A due time needs a due date.");
        }
    }

    public static String dueTimeZone(String name) {
        return zoneNamed(name)
                .map(ZoneId::getId)
                .orElseThrow(() ->
                        invalidInput("dueTimeZone", "The dueTimeZone must be a time zone such as Europe/Berlin."));
    }

    public static Optional<ZoneId> zoneNamed(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    public static List<String> assigneeIds(String field, Collection<String> ids) {
        List<String> distinct = ids.stream().distinct().toList();
        if (distinct.size() > MAX_ASSIGNEES) {
            throw invalidInput(field, "A task may have at most 20 assignees.");
        }
        return distinct;
    }

    public static long instant(String field, long epochMillis) {
        if (epochMillis < 0 || epochMillis >= YEAR_10000) {
            throw invalidInput(field, "The " + field + " must be milliseconds since 1970, and before the year 10000.");
        }
        return epochMillis;
    }

    public static TaskStatus status(TaskStatus status) {
        if (status == TaskStatus.TASK_STATUS_UNSPECIFIED || status == TaskStatus.UNRECOGNIZED) {
            throw invalidInput("status", "The status must be todo, in_progress, review or done.");
        }
        return status;
    }

    public static Priority priority(Priority priority) {
        if (priority == Priority.UNRECOGNIZED) {
            throw invalidInput("priority", "The priority must be none, low, medium, high or urgent.");
        }
        return priority;
    }

    public static void checkSlice(TaskSlice slice) {
        if (slice.getLimit() < 1 || slice.getLimit() > 1_000) {
            throw invalidInput("limit", "The limit must be from 1 to 1,000.");
        }
        if (slice.getOffset() < 0) {
            throw invalidInput("offset", "The offset cannot be negative.");
        }
    }
}
