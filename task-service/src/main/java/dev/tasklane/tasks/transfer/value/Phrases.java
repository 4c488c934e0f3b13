package dev.tasklane.tasks.transfer.value;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.tasks.recurrence.Rule;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Dates and repeats in words, as Todoist exports them: English, and the plainest German. */
public final class Phrases {
    private static final Pattern TIME =
            Pattern.compile(" (?:at|um|@) ?\\d.*| \\d{1,2}(?::\\d\\d ?(?:[ap]m)?| ?[ap]m)$");
    private static final Pattern EVERY =
            Pattern.compile("(?:every|ev|each|jede[nrs]?|alle)!? (?:(other|[1-9]\\d{0,2}) )?(.+)");
    private static final Pattern DAY_OF_MONTH =
            Pattern.compile("(?:month on the )?([1-9]|[12]\\d|3[01])(?:st|nd|rd|th|\\.)?");
    private static final Pattern AND = Pattern.compile(" ?, ?(?:and )?| and | und ");
    private static final Pattern IN_DAYS = Pattern.compile("in (\\d{1,3}) (?:days?|tagen)");

    private Phrases() {}

    public static boolean hasTime(String phrase) {
        return TIME.matcher(phrase).find();
    }

    public static Optional<LocalDate> relativeDay(String phrase, LocalDate today) {
        String words = words(phrase);
        Matcher inDays = IN_DAYS.matcher(words);
        return switch (words) {
            case "today", "heute" -> Optional.of(today);
            case "tomorrow", "morgen" -> Optional.of(today.plusDays(1));
            case "yesterday", "gestern" -> Optional.of(today.minusDays(1));
            default ->
                inDays.matches()
                        ? Optional.of(today.plusDays(Integer.parseInt(inDays.group(1))))
                        : Vocabulary.weekday(words).map(day -> today.with(TemporalAdjusters.nextOrSame(day)));
        };
    }

    /** Reads an RFC 5545 rule too. */
    public static Optional<Rule> repeat(String phrase) {
        String words = words(phrase);
        Matcher every = EVERY.matcher(words);
        Optional<String> rule;
        if (every.matches()) {
            String count = every.group(1);
            rule = frequency(every.group(2))
                    .map(text -> count == null ? text : text + ";INTERVAL=" + count.replace("other", "2"));
        } else {
            rule = words.contains("freq=") ? Optional.of(words) : adverb(words).flatMap(Phrases::frequency);
        }
        try {
            return rule.map(Rule::new);
        } catch (TasklaneException invalid) {
            return Optional.empty();
        }
    }

    private static Optional<String> adverb(String word) {
        return Optional.ofNullable(
                switch (word) {
                    case "daily", "taglich" -> "day";
                    case "weekdays", "werktags" -> "weekday";
                    case "weekly", "wochentlich" -> "week";
                    case "monthly", "monatlich" -> "month";
                    case "yearly", "annually", "jahrlich" -> "year";
                    default -> null;
                });
    }

    private static Optional<String> frequency(String unit) {
        return switch (unit) {
            case "day", "days", "tag", "tage" -> Optional.of("FREQ=DAILY");
            case "weekday", "workday", "werktag" -> Optional.of("FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR");
            case "week", "weeks", "woche", "wochen" -> Optional.of("FREQ=WEEKLY");
            case "month", "months", "monat", "monate" -> Optional.of("FREQ=MONTHLY");
            case "last day" -> Optional.of("FREQ=MONTHLY;BYMONTHDAY=-1");
            case "year", "years", "jahr", "jahre" -> Optional.of("FREQ=YEARLY");
            default -> namedDays(unit);
        };
    }

    private static Optional<String> namedDays(String days) {
        Matcher dayOfMonth = DAY_OF_MONTH.matcher(days);
        if (dayOfMonth.matches()) {
            return Optional.of("FREQ=MONTHLY;BYMONTHDAY=" + dayOfMonth.group(1));
        }
        List<Optional<DayOfWeek>> weekdays =
                Arrays.stream(AND.split(days, -1)).map(Vocabulary::weekday).toList();
        return weekdays.contains(Optional.<DayOfWeek>empty())
                ? Optional.empty()
                : Optional.of(weekdays.stream()
                        .map(day -> day.orElseThrow().name().substring(0, 2))
                        .collect(Collectors.joining(",", "FREQ=WEEKLY;BYDAY=", "")));
    }

    private static String words(String phrase) {
        return TIME.matcher(Vocabulary.fold(phrase)).replaceFirst("");
    }
}
