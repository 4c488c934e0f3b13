package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.inc;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoClient;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TaskNumbersTest extends TaskServiceFixture {
    @Inject
    TaskNumbers numbers;

    @Inject
    MongoClient mongo;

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
        long ofAnotherReplica = TaskNumbers.reserve(numbers.mongoCollection(), owner.orgId(), 1);

        Waiting.await().during(Duration.ofSeconds(2)).until(() -> counter() == ofAnotherReplica);
        assertThat(create("Later").getNumber()).isGreaterThan(given.size()).isNotEqualTo(ofAnotherReplica);
    }

    @Test
    void aCounterThatIsStuckHoldsUpNoOtherOrganization() {
        List<Caller> others = Stream.generate(this::stranger).limit(10).toList();
        CreateTaskRequest task = CreateTaskRequest.newBuilder().setName("Task").build();
        create("First");
        CompletableFuture<Race<Task>> stuck;
        try (ClientSession holder = mongo.startSession()) {
            holder.startTransaction();
            numbers.mongoCollection().updateOne(holder, eq(owner.orgId()), inc("last", 1L));
            stuck = CompletableFuture.supplyAsync(() -> Race.of(10, runner -> create("Waiting")));

            assertThat(Race.of(
                                    others.size(),
                                    runner -> tasks(others.get(runner)).createTask(task))
                            .results())
                    .hasSameSizeAs(others)
                    .allSatisfy(created -> assertThat(created.getNumber()).isEqualTo(1));
            assertThat(stuck).isNotDone();
        }

        assertThat(stuck.join().results())
                .extracting(Task::getNumber)
                .hasSize(10)
                .doesNotHaveDuplicates();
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
