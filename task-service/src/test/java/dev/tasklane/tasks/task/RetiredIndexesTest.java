package dev.tasklane.tasks.task;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RetiredIndexesTest extends TaskServiceFixture {
    @Inject
    RetiredIndexes retired;

    @Test
    void anEarlierReleasesIndexServesItsReplicasForADayAndThenGoes() {
        database.getCollection("tasks")
                .createIndex(
                        Indexes.ascending("orgId", "trashed", "serial", "_id"), new IndexOptions().name("by_creation"));

        retired.schedule(new StartupEvent());
        assertThat(indexes()).contains("by_creation");

        clock.advance(Duration.ofDays(1));
        Waiting.await().until(() -> !indexes().contains("by_creation"));
        assertThat(indexes()).contains(TaskIndex.BY_AGE.hint());
    }

    private List<String> indexes() {
        return database.getCollection("tasks")
                .listIndexes()
                .map(index -> index.getString("name"))
                .into(new ArrayList<>());
    }
}
