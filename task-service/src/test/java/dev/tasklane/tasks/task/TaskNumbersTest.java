package dev.tasklane.tasks.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskNumbersTest extends TaskServiceFixture {
    @Inject
    TaskNumbers numbers;

    private final List<Long> given = new ArrayList<>();

    @Test
    void whatABurstLeavesUnusedIsGivenBack() {
        createUntilNumbersAreReservedAhead();

        Waiting.await().until(() -> counter() == given.size());
        assertThat(create("Later").getNumber()).isEqualTo(given.size() + 1);
    }

    @Test
    void sparesAreNotGivenBackOverWhatAnotherReplicaHasReservedSince() {
        createUntilNumbersAreReservedAhead();
        long ofAnotherReplica = numbers.reserve(owner.orgId(), 1);

        Waiting.await().during(Duration.ofSeconds(2)).until(() -> counter() == ofAnotherReplica);
        assertThat(create("Later").getNumber()).isGreaterThan(given.size()).isNotEqualTo(ofAnotherReplica);
    }

    private void createUntilNumbersAreReservedAhead() {
        Waiting.await().until(() -> {
            Race.of(20, runner -> create("Task")).results().stream()
                    .map(Task::getNumber)
                    .forEach(given::add);
            return counter() > given.size();
        });
        assertThat(given).doesNotHaveDuplicates();
    }

    private long counter() {
        return numbers.findById(owner.orgId()).last();
    }
}
