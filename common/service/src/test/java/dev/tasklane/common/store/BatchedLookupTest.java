package dev.tasklane.common.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Race;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchedLookupTest {
    @Test
    void lookupsThatShareAQueryEachGetOnlyTheirOwnDocumentsAndEachOfThoseOnce() {
        AtomicInteger queries = new AtomicInteger();
        BatchedLookup<String> lookup = new BatchedLookup<>(
                ids -> {
                    queries.incrementAndGet();
                    LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                    return ids.stream().filter(id -> !id.equals("missing")).toList();
                },
                document -> document);

        Race<List<String>> race =
                Race.of(100, number -> lookup.find(List.of("own" + number, "missing", "common", "common")));

        assertThat(race.results())
                .isEqualTo(IntStream.range(0, 100)
                        .mapToObj(number -> List.of("own" + number, "common"))
                        .toList());
        assertThat(queries).hasValueLessThan(100);
    }
}
