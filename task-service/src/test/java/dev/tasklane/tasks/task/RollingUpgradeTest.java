package dev.tasklane.tasks.task;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Filters;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RollingUpgradeTest extends TaskServiceFixture {
    @Inject
    RollingUpgrade retired;

    @Inject
    SecondFormat migration;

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

    @Test
    void whatAnEarlierReleaseWritesIsReadAtOnceAndMigratedLater() {
        Task task = create(named("Old").setAssigneeId(owner.userId()));
        comment(owner, task, "Ferry");
        database.getCollection("tasks")
                .updateOne(
                        Filters.eq("orgId", owner.orgId()),
                        Updates.combine(
                                Updates.unset("number"),
                                Updates.unset("commentWords"),
                                Updates.set("words", List.of("old")),
                                Updates.set("assigneeId", "other"),
                                Updates.set("status", TaskStatus.TASK_STATUS_REVIEW_VALUE)));
        assertThat(reread(task))
                .extracting(Task::getAssigneeIdsList, Task::getColumnId)
                .containsExactly(List.of("other"), "review");

        migration.run(database);

        assertThat(names(where().setAssigneeId("other").setSearch("ferry").setNumber(2)))
                .containsExactly("Old");
    }

    @Test
    void aDueDatePastTheYear9999BecomesItsLastDay() {
        Task task = create("Never");
        database.getCollection("tasks")
                .updateOne(Filters.eq("orgId", owner.orgId()), Updates.set("due", "+10000-01-01"));

        migration.run(database);

        assertThat(reread(task).getDueDate()).isEqualTo("9999-12-31");
    }

    private List<String> indexes() {
        return database.getCollection("tasks")
                .listIndexes()
                .map(index -> index.getString("name"))
                .into(new ArrayList<>());
    }
}
