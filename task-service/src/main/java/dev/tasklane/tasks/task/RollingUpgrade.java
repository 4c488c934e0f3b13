package dev.tasklane.tasks.task;

import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.store.Transactions;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Cleans up after replicas of format 1, which may go on serving for a while after the upgrade. It migrates the tasks that
 * they still write, and after a day drops the indexes that only their queries name.
 */
@Startup
@Singleton
class RollingUpgrade {
    private static final List<String> NAMES = List.of("by_creation", "by_project", "by_due_date", "by_assignee");
    private static final Duration KEPT_FOR = Duration.ofDays(1);

    private static final List<Duration> MIGRATED_AGAIN_AFTER =
            List.of(Duration.ofMinutes(5), Duration.ofHours(1), KEPT_FOR);

    @RegisterForReflection
    public record Repeat() {}

    @RegisterForReflection
    public record Drop(String index) {}

    private final Tasks tasks;
    private final Transactions transactions;
    private final Clock clock;
    private final WorkQueue<Drop> drops;
    private final WorkQueue<Repeat> repeats;

    RollingUpgrade(
            Tasks tasks,
            Transactions transactions,
            Clock clock,
            SecondFormat migration,
            MongoDatabase database,
            WorkQueues queues) {
        this.repeats = queues.open(
                "late_migrations", Repeat.class, job -> migration.run(database.withTimeout(1, TimeUnit.HOURS)));
        this.tasks = tasks;
        this.transactions = transactions;
        this.clock = clock;
        this.drops =
                queues.open("index_drops", Drop.class, job -> drop(job.payload().index()));
    }

    void schedule(@Observes StartupEvent event) {
        if (!present().isEmpty()) {
            transactions.run(session -> MIGRATED_AGAIN_AFTER.forEach(delay -> repeats.add(
                    session, delay.toString(), new Repeat(), clock.instant().plus(delay))));
        }
        for (String name : present()) {
            transactions.run(session ->
                    drops.add(session, name, new Drop(name), clock.instant().plus(KEPT_FOR)));
        }
    }

    private void drop(String name) {
        if (present().contains(name)) {
            tasks.dropIndex(name);
        }
    }

    private List<String> present() {
        List<String> names = tasks.indexNames();
        names.retainAll(NAMES);
        return names;
    }
}
