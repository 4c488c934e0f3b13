package dev.tasklane.tasks.transfer.value;

import dev.tasklane.tasks.search.Words;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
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
 */
record DateText(
        List<String> numbers,
        int month,
        boolean isDotted,
        @Nullable MatchResult time) {
    private static final int MAX_LENGTH = 60;
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<=\\d)t|[ ,]+(?:at |um )?)(\\d{1,2})(?=:| ?[ap]\\.?m)(?::(\\d\\d))?(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
                    + " ?(?:([ap])\\.? ?m\\.?|uhr)? ?(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern PIECE = Pattern.compile("(\\d+)|\\p{L}+");
    private static final Pattern FILLER = Pattern.compile("st|nd|rd|th|er|of|de|[年月日]");
    /** English, German, French, Spanish, Portuguese, Italian and Dutch. Any beginning of three letters will do. */
    private static final List<String> MONTHS = List.of(
            " january januar janner janvier enero janeiro gennaio januari",
            " february februar fevrier febrero fevereiro febbraio februari",
            " march marz mrz mars marzo marco maart mrt",
            " april avril abril aprile",
            " may mai mayo maio maggio mei",
            " june juni juin junio junho giugno",
            " july juli juillet julio julho luglio",
            " august aout agosto augustus",
            " september septembre septiembre setembro settembre",
            " october oktober octobre octubre outubro ottobre",
            " november novembre noviembre novembro",
            " december dezember decembre diciembre dezembro dicembre");

    static Optional<DateText> of(String written) {
        if (written.isEmpty() || written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = Words.fold(written);
        Matcher time = TIME.matcher(text);
        boolean hasTime = time.find();
        String date = hasTime ? text.substring(0, time.start()) : text;
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher piece = PIECE.matcher(date); piece.find(); ) {
            String word = piece.group();
            if (piece.group(1) != null) {
                numbers.add(word);
            } else if (month == 0 && monthOf(word) > 0) {
                month = monthOf(word);
            } else if (!FILLER.matcher(word).matches()
                    && Vocabulary.weekday(word).isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(new DateText(numbers, month, date.contains("."), hasTime ? time.toMatchResult() : null));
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

    private static int monthOf(String word) {
        for (int i = 0; word.length() >= 3 && i < MONTHS.size(); i++) {
            if (MONTHS.get(i).contains(" " + word)) {
                return i + 1;
            }
        }
        return 0;
    }
}
