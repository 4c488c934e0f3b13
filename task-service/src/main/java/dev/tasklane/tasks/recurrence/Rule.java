package dev.tasklane.tasks.recurrence;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.input.Limits;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dmfs.rfc5545.DateTime;
import org.dmfs.rfc5545.recur.InvalidRecurrenceRuleException;
import org.dmfs.rfc5545.recur.RecurrenceRule;
import org.dmfs.rfc5545.recur.RecurrenceRuleIterator;

/** An RFC 5545 rule by which a task repeats. Tasks are due on days, so it may not speak of hours. */
public record Rule(String text) {
    private static final int MAX_LENGTH = 500;
    /** The library counts its way through every year between two days. */
    private static final int MAX_INTERVAL = 999;

    private static final Pattern WITHIN_A_DAY = Pattern.compile("HOUR|MINUTE|SECOND");
    private static final Pattern BY_DAY_OF_MONTH =
            Pattern.compile("(?!.*(RSCALE|BYDAY|BYSETPOS|BYYEARDAY|BYWEEKNO)).*FREQ=(MONTHLY|YEARLY).*");

    public Rule {
        text = Texts.limited("recurrence", text, MAX_LENGTH)
                .strip()
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^RRULE:", "");
        if (WITHIN_A_DAY.matcher(text).find()) {
            throw invalidInput(
                    "recurrence", "A task repeats at most daily, so its rule cannot name hours, minutes or seconds.");
        }
        if (parse(text).getInterval() > MAX_INTERVAL) {
            throw invalidInput("recurrence", "The rule's INTERVAL may be at most 999.");
        }
    }

    /** A day of a series, and how many of its days were passed over on the way there. */
    public record Occurrence(LocalDate day, int skipped) {}

    /** The first day after {@code day} in the series that began on {@code start}. Empty when the series is over. */
    public Optional<LocalDate> next(LocalDate start, LocalDate day) {
        return next(start, day, day).map(Occurrence::day);
    }

    /** The same, but not before {@code earliest}. */
    public Optional<Occurrence> next(LocalDate start, LocalDate day, LocalDate earliest) {
        try {
            RecurrenceRuleIterator days = parse(text).iterator(dateTime(start));
            days.fastForward(dateTime(day.plusDays(1)));
            for (int skipped = 0; days.hasNext(); skipped++) {
                DateTime found = days.nextDateTime();
                LocalDate next = LocalDate.of(found.getYear(), found.getMonth() + 1, found.getDayOfMonth());
                if (!next.isBefore(earliest)) {
                    return next.isAfter(Limits.LAST_DAY)
                            ? Optional.empty()
                            : Optional.of(new Occurrence(next, skipped));
                }
            }
            return Optional.empty();
        } catch (IllegalArgumentException | IllegalStateException noSuchDay) {
            // How the library gives up on a rule that matches nothing, such as the tenth Monday of a month.
            return Optional.empty();
        }
    }

    private static RecurrenceRule parse(String text) {
        String inDays = text.replaceFirst("(UNTIL=\\d{8})T\\d{6}Z?", "$1").replaceFirst(";$", "");
        try {
            // By RFC 5545 a month without a 31st is skipped. Rent is due all the same: RFC 7529 takes its last day.
            return new RecurrenceRule(
                    BY_DAY_OF_MONTH.matcher(inDays).matches()
                            ? "RSCALE=GREGORIAN;" + inDays + ";SKIP=BACKWARD"
                            : inDays,
                    RecurrenceRule.RfcMode.RFC5545_STRICT);
        } catch (InvalidRecurrenceRuleException | RuntimeException e) {
            throw invalidInput(
                    "recurrence", "The recurrence must be an RFC 5545 rule, such as FREQ=WEEKLY;BYDAY=MO,TH.");
        }
    }

    private static DateTime dateTime(LocalDate day) {
        return new DateTime(day.getYear(), day.getMonthValue() - 1, day.getDayOfMonth());
    }
}
