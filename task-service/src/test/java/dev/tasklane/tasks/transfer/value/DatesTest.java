package dev.tasklane.tasks.transfer.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.DateOrder;
import dev.tasklane.tasks.recurrence.Rule;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static final ZonedDateTime NOW = ZonedDateTime.of(2027, 6, 1, 12, 0, 0, 0, ZoneId.of("America/New_York"));

    private final Dates dates = new Dates(NOW, DateOrder.DATE_ORDER_DAY_FIRST);

    @Test
    void theLastDayStaysWhereItIsEvenInAZoneFurtherEast() {
        Moment never = dates.read("9999-12-31T23:59:59Z").orElseThrow();

        assertThat(never.localIn(ZoneId.of("Europe/Berlin")).day()).hasToString("9999-12-31");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-05",
                "2027/3/5",
                "20270305",
                "5.3.27",
                "05/03/2027",
                "5 Mar 2027",
                "March 5th, 2027",
                "Fri, 5 Mar 2027 09:00",
                "05/Mär/27 4:37 PM",
                "5. März 2027 um 16:37 Uhr",
                "5 de marzo de 2027",
                "2027年3月5日",
                "２０２７-０３-０５",
                "46451",
                "46451,5",
                "05/3월/27 12:00 오전",
                "5 марта 2027 г.",
                "5 marca 2027",
                "Fri Mar 05 2027 00:00:00 GMT+0100 (Central European Standard Time)",
                "March 5, 2027 5:00 PM (GMT+1)",
                "20270305T100000Z",
                "Mar 5",
                "Mar 5 at 9am",
                "2027-03-05T23:30:00-08:00"
            })
    void aDayIsReadInEverySpelling(String written) {
        assertThat(dates.read(written).map(Moment::day)).contains(LocalDate.of(2027, 3, 5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "soon",
                "2027-02-30",
                "13/13/2027",
                "March 2027",
                "5/3",
                "1",
                "2027-03-05 25:00",
                "99999999999999999999/1/1",
                "5 Marketing 2027"
            })
    void whatIsNoDayIsNotGuessedAt(String written) {
        assertThat(dates.read(written)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "15/Feb/26 12:05 AM, 2026-02-15T05:05:00Z",
        "15/Jul/26 12:05 PM, 2026-07-15T16:05:00Z",
        "15/7월/26 오후 1:05, 2026-07-15T17:05:00Z",
        "15/7/2026 1:05:00 PM GMT+2, 2026-07-15T11:05:00Z",
        "2026-02-15 10:00:00.25Z, 2026-02-15T10:00:00.250Z",
        "2026-02-15T10:00:00+0530, 2026-02-15T04:30:00Z"
    })
    void aTimeWithoutAnOffsetIsInTheUsersZone(String written, Instant meant) {
        assertThat(dates.instant(written)).contains(meant.toEpochMilli());
    }

    @Test
    void anyDayComesBackFromEitherOrder() {
        Dates american = new Dates(NOW, DateOrder.DATE_ORDER_MONTH_FIRST);
        new Random(8).ints(2_000, 0, 30_000).mapToObj(LocalDate::ofEpochDay).forEach(day -> {
            assertThat(dates.read(day.format(DateTimeFormatter.ofPattern("d/M/yy")))
                            .map(Moment::day))
                    .contains(day);
            assertThat(american.read(day.format(DateTimeFormatter.ofPattern("MM-dd-yyyy")))
                            .map(Moment::day))
                    .contains(day);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "every day at 9am | FREQ=DAILY",
                "Every! 3 months | FREQ=MONTHLY;INTERVAL=3",
                "every workday | FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR",
                "every Mon, Thu 18:00 | FREQ=WEEKLY;BYDAY=MO,TH",
                "every 15th | FREQ=MONTHLY;BYMONTHDAY=15",
                "jeden Freitag | FREQ=WEEKLY;BYDAY=FR",
                "yearly | FREQ=YEARLY",
                "every 2nd monday |",
                "every day until May |",
                "every , |",
                "FREQ=HOURLY |"
            })
    void aRepeatIsReadOnlyIfAllOfItIsUnderstood(String phrase, String rule) {
        assertThat(Phrases.repeat(phrase).map(Rule::text)).isEqualTo(Optional.ofNullable(rule));
    }
}
