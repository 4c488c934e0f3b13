package dev.tasklane.tasks.transfer.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CellsTest {
    private static final String AWKWARD = "ab '\"=+-@,;|";

    private final Random random = new Random(8);

    @Test
    void guardedTextNeverBeginsLikeAFormulaAndComesBack() {
        Stream.generate(this::text).limit(5_000).forEach(text -> {
            assertThat(Cells.guard(text)).doesNotMatch("[=+\\-@].*");
            assertThat(Cells.unguard(Cells.guard(text))).isEqualTo(text);
        });
    }

    @Test
    void anyLabelsComeBackFromOneCell() {
        for (int i = 0; i < 5_000; i++) {
            List<String> labels = Stream.generate(this::text)
                    .filter(text -> !text.isEmpty())
                    .limit(3)
                    .distinct()
                    .toList();
            assertThat(Cells.labels(Cells.ofLabels(labels))).isEqualTo(labels);
        }
    }

    private String text() {
        return random.ints(random.nextInt(1, 6), 0, AWKWARD.length())
                .mapToObj(i -> AWKWARD.substring(i, i + 1))
                .collect(Collectors.joining())
                .strip();
    }
}
