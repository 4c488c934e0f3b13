package dev.tasklane.tasks.input;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Samples;
import dev.tasklane.tasks.task.TaskFields;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {

    private final Samples samples = new Samples(8);

    @Test
    void daysAreKeptAsTheyAreAndSortAsTextInTheOrderOfTheCalendar() {
        List<String> days = IntStream.generate(() -> samples.below(3_652_059))
                .limit(2_000)
                .sorted()
                .mapToObj(offset -> LocalDate.of(1, 1, 1).plusDays(offset).toString())
                .toList();

        assertThat(days.stream().map(day -> Limits.day("dueDate", day)).toList())
                .isEqualTo(days)
                .isSorted()
                .allMatch(day -> day.compareTo(TaskFields.NO_DUE_DATE) < 0);
    }

    @Test
    void aDamagedDayIsAnotherRealDayOrIsRefused() {
        for (int round = 0; round < 2_000; round++) {
            String typed = samples.damage("2028-02-29");
            if (typed.matches("2028-02-[02]\\d|2028-09-29|(0028|9028|2928|2008|2020)-02-29") && !typed.endsWith("00")) {
                assertThat(Limits.day("dueDate", typed)).isEqualTo(typed);
            } else {
                assertInvalid("dueDate", () -> Limits.day("dueDate", typed));
            }
        }
    }
}
