package dev.tasklane.common.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tasklane.common.testing.Race;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class BatcherTest {
    private final List<List<Integer>> sent = new CopyOnWriteArrayList<>();

    @Test
    void callsAtTheSameTimeShareCommandsAndEachGetsItsOwnAnswer() {
        Batcher<Integer, Integer> batcher = new Batcher<>(numbers -> {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
            return doubled(numbers);
        });

        Race<Integer> race = Race.of(200, batcher::call);

        assertThat(race.results())
                .isEqualTo(
                        IntStream.range(0, 200).mapToObj(number -> 2 * number).toList());
        assertThat(sent)
                .hasSizeLessThan(200)
                .allSatisfy(batch -> assertThat(batch).hasSizeBetween(1, 64));
        assertThat(sent.stream().flatMap(List::stream)).hasSize(200).doesNotHaveDuplicates();
    }

    @Test
    void aCallNeitherJoinsNorWaitsForACommandThatHangs() {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        Batcher<Integer, Integer> batcher = new Batcher<>(numbers -> {
            if (begun.complete(null)) {
                released.join();
            }
            return doubled(numbers);
        });
        CompletableFuture<Integer> hanging = CompletableFuture.supplyAsync(() -> batcher.call(1));
        begun.join();

        assertThat(batcher.call(2)).isEqualTo(4);
        released.complete(null);

        assertThat(hanging.join()).isEqualTo(2);
        assertThat(sent).containsExactly(List.of(2), List.of(1));
    }

    @Test
    void aFailedCommandFailsItsCallsAndNoLaterOne() {
        IllegalStateException outage = new IllegalStateException("down");
        Batcher<Integer, Integer> batcher = new Batcher<>(numbers -> {
            if (numbers.contains(1)) {
                throw outage;
            }
            return doubled(numbers);
        });

        assertThatThrownBy(() -> batcher.call(1)).isSameAs(outage);
        assertThat(batcher.call(2)).isEqualTo(4);
    }

    private List<Integer> doubled(List<Integer> numbers) {
        sent.add(List.copyOf(numbers));
        return numbers.stream().map(number -> 2 * number).toList();
    }
}
