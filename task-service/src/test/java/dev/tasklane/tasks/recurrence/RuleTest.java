package dev.tasklane.tasks.recurrence;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.testing.Samples;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RuleTest {

    private static final Map<String, ChronoUnit> UNITS = new TreeMap<>(Map.of(
            "DAILY",
            ChronoUnit.DAYS,
            "WEEKLY",
            ChronoUnit.WEEKS,
            "MONTHLY",
            ChronoUnit.MONTHS,
            "YEARLY",
            ChronoUnit.YEARS));

    private final Samples samples = new Samples(2);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR   | 2027-01-07 | 2027-01-08 2027-01-11 2027-01-12
            rrule:freq=weekly;byday=mo         | 2027-01-06 | 2027-01-11 2027-01-18 2027-01-25
            FREQ=MONTHLY                       | 2027-01-31 | 2027-02-28 2027-03-31 2027-04-30
            FREQ=MONTHLY;BYMONTHDAY=31         | 2027-01-15 | 2027-01-31 2027-02-28 2027-03-31
            FREQ=MONTHLY;BYMONTHDAY=-1         | 2028-01-31 | 2028-02-29 2028-03-31 2028-04-30
            FREQ=MONTHLY;BYDAY=-1FR            | 2027-01-29 | 2027-02-26 2027-03-26 2027-04-30
            FREQ=YEARLY                        | 2028-02-29 | 2029-02-28 2030-02-28 2031-02-28
            FREQ=DAILY;COUNT=2                 | 2027-01-01 | 2027-01-02
            FREQ=MONTHLY;COUNT=3               | 2027-01-31 | 2027-02-28 2027-03-31
            FREQ=DAILY;UNTIL=20270103T235959Z  | 2027-01-01 | 2027-01-02 2027-01-03
            FREQ=MONTHLY;UNTIL=20270301        | 2027-01-31 | 2027-02-28
            FREQ=DAILY                         | 9999-12-30 | 9999-12-31
            """)
    void aRuleGivesTheseDaysNext(String rule, LocalDate start, String days) {
        assertThat(series(rule, start, 3).stream().map(LocalDate::toString)).containsExactly(days.split(" "));
    }

    @Test
    void everyNDaysWeeksMonthsOrYearsAgreesWithTheCalendarFromAnyStart() {
        for (int round = 0; round < 500; round++) {
            String frequency = samples.oneOf(List.copyOf(UNITS.keySet()));
            int interval = 1 + samples.below(14);
            LocalDate start = LocalDate.of(2024 + samples.below(8), 1 + samples.below(12), 1)
                    .minusDays(samples.oneOf(List.of(1, 2, 3, samples.below(28))));

            assertThat(series("FREQ=" + frequency + ";INTERVAL=" + interval, start, 14))
                    .as("%s %d from %s", frequency, interval, start)
                    .isEqualTo(LongStream.rangeClosed(1, 14)
                            .mapToObj(turn -> start.plus(turn * interval, UNITS.get(frequency)))
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "weekly",
                "FREQ=HOURLY",
                "FREQ=DAILY;BYMINUTE=5",
                "FREQ=DAILY;INTERVAL=0",
                "FREQ=DAILY;INTERVAL=2000000000",
                "FREQ=DAILY;COUNT=2;UNTIL=20270101"
            })
    void whatIsNoRuleForDaysIsRefused(String rule) {
        assertInvalid("recurrence", () -> new Rule(rule));
    }

    @Test
    void whateverRuleIsAcceptedOnlyEverMovesForward() {
        List<String> parts = List.of(
                "INTERVAL=3",
                "INTERVAL=999",
                "COUNT=5",
                "UNTIL=20300101",
                "BYDAY=MO,FR",
                "BYDAY=5SU",
                "BYDAY=53MO",
                "BYMONTH=2",
                "BYMONTHDAY=30,31",
                "BYMONTHDAY=-31",
                "BYYEARDAY=366",
                "BYWEEKNO=53",
                "BYSETPOS=-1",
                "BYSETPOS=300",
                "WKST=SU");
        LocalDate start = LocalDate.of(2027, 1, 31);
        int accepted = 0;
        for (int round = 0; round < 1_500; round++) {
            String whole = "FREQ=" + samples.oneOf(List.copyOf(UNITS.keySet())) + ";" + samples.oneOf(parts) + ";"
                    + samples.oneOf(parts);
            String rule = round % 2 == 0 ? whole : samples.damage(whole);
            try {
                assertThat(series(rule, start, 3))
                        .as(rule)
                        .isSorted()
                        .doesNotHaveDuplicates()
                        .allMatch(start::isBefore);
                accepted++;
            } catch (TasklaneException refusal) {
                assertInvalid("recurrence", () -> new Rule(rule));
            }
        }
        assertThat(accepted).isGreaterThan(200);
    }

    private static List<LocalDate> series(String text, LocalDate start, int length) {
        Rule rule = new Rule(text);
        return Stream.iterate(rule.next(start, start), Optional::isPresent, day -> rule.next(start, day.orElseThrow()))
                .limit(length)
                .map(Optional::orElseThrow)
                .toList();
    }
}
