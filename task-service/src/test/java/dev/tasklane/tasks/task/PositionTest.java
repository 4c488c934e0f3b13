package dev.tasklane.tasks.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Samples;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PositionTest {

    private final Samples samples = new Samples(4);

    @Test
    void anySeriesOfDropsSortsAsItWasDropped() {
        long serial = Instant.parse("2027-01-01T00:00:00Z").toEpochMilli() * 1_000;
        List<String> column = new ArrayList<>();
        int gap = 0;
        for (int drop = 0; drop < 5_000; drop++) {
            gap = samples.oneOf(
                    List.of(0, column.size(), gap, Math.min(gap + 1, column.size()), samples.below(column.size() + 1)));
            column.add(
                    gap,
                    gap == column.size()
                            ? Position.bottom(serial++)
                            : Position.between(gap == 0 ? null : column.get(gap - 1), column.get(gap)));
        }

        assertThat(column)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(position -> position.matches("i[0-9A-Za-z]{9}([0-9A-Za-z]*[1-9A-Za-z])?"));
    }
}
