package dev.tasklane.tasks.transfer.value;

import dev.tasklane.tasks.search.Words;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The pieces of a written date, whatever stands between them.
 *
 * @param month from 1 if it was written as a word, else 0
 * @param time what {@link #TIME} matched
 * @param isCommon false if it had to be respelled, or names its month in no Western language
 */
record DateText(
        List<String> numbers,
        int month,
        boolean isDotted,
        @Nullable MatchResult time,
        boolean isCommon) {
    private static final int MAX_LENGTH = 100;
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<=\\d)t|[ ,]+(?:at |um )?)(\\d{1,2})(?=:| ?[ap]\\.?m)(?::(\\d\\d))?(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
                    + " ?(?:([ap])\\.? ?m\\.?|uhr)? ?(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern PIECE = Pattern.compile("(\\d+)|\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|er|of|de|[年月日]");
    /** Each rewrites a rarer spelling into one that the patterns above know. */
    private static final List<Map.Entry<Pattern, String>> RESPELLINGS = List.of(
            // JavaScript names the zone after its offset, and Notion puts the offset in brackets.
            respelling("(?<=[+-]\\d{4}) \\([^()]+\\)$", ""),
            respelling("\\(((?:GMT|UTC)[-+:\\d]*)\\)$", "$1"),
            respelling("(?<=GMT|UTC)([+-])(\\d)(?!\\d)", "$10$2"),
            respelling("^(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)", "$1-$2-$3T$4:$5:$6"),
            // Jira in Korean, Japanese and Chinese.
            respelling("^(\\d\\d?)/(\\d\\d?)[월月]/(\\d\\d)(?!\\d)", "20$3-$2-$1"),
            respelling("[년월일]| г\\.", " "),
            respelling("(오전|午前|上午) ?([\\d:]+)$|([\\d:]+) ?(오전|午前|上午)$", "$2$3 am"),
            respelling("(오후|午後|下午) ?([\\d:]+)$|([\\d:]+) ?(오후|午後|下午)$", "$2$3 pm"));

    private static Map.Entry<Pattern, String> respelling(String pattern, String replacement) {
        return Map.entry(Pattern.compile(pattern), replacement);
    }

    static Optional<DateText> of(String written) {
        if (written.isEmpty() || written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String respelled = written;
        for (Map.Entry<Pattern, String> rule : RESPELLINGS) {
            respelled = rule.getKey().matcher(respelled).replaceAll(rule.getValue());
        }
        boolean isCommon = respelled.equals(written);
        String text = Words.fold(respelled);
        Matcher time = TIME.matcher(text);
        boolean hasTime = time.find();
        String date = hasTime ? text.substring(0, time.start()) : text;
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher piece = PIECE.matcher(date); piece.find(); ) {
            String word = piece.group();
            if (piece.group(1) != null) {
                numbers.add(word);
            } else if (month == 0 && MonthNames.numberOf(word) > 0) {
                month = MonthNames.numberOf(word);
                isCommon &= MonthNames.isWestern(word);
            } else if (!FILLER.matcher(word).matches()
                    && Vocabulary.weekday(word).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(
                new DateText(numbers, month, date.contains("."), hasTime ? time.toMatchResult() : null, isCommon));
    }

    /** Like 03/04/2027, which does not say which number is the month. */
    boolean isYearLast() {
        return month == 0
                && numbers.size() == 3
                && numbers.get(0).length() <= 2
                && numbers.get(1).length() <= 2;
    }

    int number(int index) {
        return Integer.parseInt(numbers.get(index));
    }

    Moment on(LocalDate day, boolean isYearAssumed) {
        if (time == null) {
            return new Moment(day, LocalTime.MIDNIGHT, null, isYearAssumed);
        }
        int hour = Integer.parseInt(time.group(1));
        LocalTime clock = LocalTime.of(
                time.group(5) == null ? hour : hour % 12 + (time.group(5).equals("p") ? 12 : 0),
                Integer.parseInt(Objects.requireNonNullElse(time.group(2), "0")),
                Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")),
                Integer.parseInt((Objects.requireNonNullElse(time.group(4), "") + "000000000").substring(0, 9)));
        ZoneOffset named = time.group(6) == null ? null : ZoneOffset.UTC;
        return new Moment(day, clock, time.group(7) == null ? named : ZoneOffset.of(time.group(7)), isYearAssumed);
    }
}
