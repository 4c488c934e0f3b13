package dev.tasklane.tasks.transfer.value;

import dev.tasklane.proto.DateOrder;
import dev.tasklane.tasks.input.Limits;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads dates as people and spreadsheets write them.
 *
 * @param now in the time zone of the user who imports
 * @param order decides only where the numbers themselves do not
 */
public record Dates(ZonedDateTime now, DateOrder order) {
    private static final Pattern SPREADSHEET_SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final LocalDateTime SPREADSHEET_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final Pattern UNIX_TIME = Pattern.compile("\\d{10}|\\d{13}");

    public Optional<Moment> read(String text) {
        try {
            return counted(text)
                    .or(() -> DateText.of(text).flatMap(this::spelled))
                    .filter(moment ->
                            moment.day().getYear() >= 1900 && !moment.day().isAfter(Limits.LAST_DAY));
        } catch (DateTimeException | NumberFormatException notInTheCalendar) {
            return Optional.empty();
        }
    }

    /**
     * The day as part of a row's identity. It stays what the first release read, so that a file which that one imported is
     * known again: the day as it is written, and nothing for a rarer spelling.
     */
    public Optional<String> identifying(String text) {
        return read(text)
                .filter(any -> DateText.of(text).map(DateText::isCommon).orElse(true))
                .map(moment -> moment.day().toString());
    }

    /** In epoch milliseconds. */
    public Optional<Long> instant(String text) {
        return read(text)
                .map(moment -> moment.in(now.getZone()).toInstant().toEpochMilli())
                .filter(at -> at >= 0);
    }

    private Optional<Moment> counted(String text) {
        LocalDateTime time;
        if (SPREADSHEET_SERIAL.matcher(text).matches()) {
            time = SPREADSHEET_EPOCH.plusSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400));
        } else if (UNIX_TIME.matcher(text).matches()) {
            time = LocalDateTime.ofInstant(
                    Instant.ofEpochMilli(Long.parseLong(text) * (text.length() == 10 ? 1_000 : 1)), now.getZone());
        } else {
            return Optional.empty();
        }
        return Optional.of(new Moment(time.toLocalDate(), time.toLocalTime(), null, false));
    }

    private Optional<Moment> spelled(DateText text) {
        List<String> numbers = text.numbers();
        int firstLength = numbers.isEmpty() ? 0 : numbers.get(0).length();
        if (text.month() > 0 && numbers.size() == 1) {
            return Optional.of(text.on(LocalDate.of(now.getYear(), text.month(), text.number(0)), true));
        }
        LocalDate day;
        if (text.month() > 0 && numbers.size() == 2) {
            int yearAt = firstLength == 4 ? 0 : 1;
            day = LocalDate.of(year(numbers.get(yearAt)), text.month(), text.number(1 - yearAt));
        } else if (text.isYearLast()) {
            boolean monthFirst =
                    text.number(0) <= 12 && (text.number(1) > 12 || order == DateOrder.DATE_ORDER_MONTH_FIRST);
            day = LocalDate.of(year(numbers.get(2)), text.number(monthFirst ? 0 : 1), text.number(monthFirst ? 1 : 0));
        } else if (text.month() == 0 && numbers.size() == 3 && firstLength == 4) {
            day = LocalDate.of(text.number(0), text.number(1), text.number(2));
        } else if (text.month() == 0 && numbers.size() == 1 && firstLength == 8) {
            day = LocalDate.parse(numbers.get(0), DateTimeFormatter.BASIC_ISO_DATE);
        } else {
            return Optional.empty();
        }
        return Optional.of(text.on(day, false));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() != 2 ? year : year + (year < 70 ? 2000 : 1900);
    }
}
