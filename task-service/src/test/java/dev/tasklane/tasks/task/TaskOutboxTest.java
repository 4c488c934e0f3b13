package dev.tasklane.tasks.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.RawBsonDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On a database of its own, where the service's relay takes no event away. */
@QuarkusTest
class TaskOutboxTest {
    @Inject
    MongoClient client;

    private MongoDatabase database;

    @BeforeEach
    void createDatabase() {
        database = client.getDatabase("outbox_" + Keys.newId());
        database.getCollection("tasks").createIndexes(List.of(TaskIndex.WITH_EVENTS.model()));
    }

    @Test
    void aLargeBacklogHoldsUpNoOtherOrganization() {
        record("a", 2);
        record("b", 450);
        record("c", 1);

        assertThat(round()).containsExactly("a 2", "b 198", "c 1");
        assertThat(round()).containsExactly("b 200");
        assertThat(round()).containsExactly("b 52");
        assertThat(round()).isEmpty();
    }

    @Test
    void eventsStayIfTheirRelayFails() {
        record("a", 3);

        assertThatIllegalStateException()
                .isThrownBy(() -> new TaskOutbox(database).relayRound((orgId, events) -> {
                    throw new IllegalStateException();
                }));

        assertThat(round()).containsExactly("a 3");
    }

    private List<String> round() {
        List<String> relayed = new ArrayList<>();
        int tasks = new TaskOutbox(database).relayRound((orgId, events) -> relayed.add(orgId + " " + events.size()));
        assertThat(tasks)
                .isEqualTo(relayed.stream()
                        .mapToInt(line -> Integer.parseInt(line.split(" ", -1)[1]))
                        .sum());
        return relayed;
    }

    private void record(String orgId, int tasks) {
        database.getCollection("tasks", RawBsonDocument.class)
                .insertMany(IntStream.range(0, tasks)
                        .mapToObj(n -> TaskOutbox.recording(
                                WorkEvent.newBuilder()
                                        .setId(Keys.newId())
                                        .setTask(Task.newBuilder().setId("t" + n))
                                        .build(),
                                RawBsonDocument.parse(
                                        "{_id: '%s', orgId: '%s'}".formatted(Keys.of(orgId, "t" + n), orgId))))
                        .toList());
    }
}
