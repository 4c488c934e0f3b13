package dev.tasklane.tasks.task;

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

/** Drops the indexes that only an earlier release uses, a day after the upgrade: its replicas name them in queries. */
@Startup
@Singleton
class RetiredIndexes {
    private static final List<String> NAMES = List.of("by_creation", "by_project", "by_due_date", "by_assignee");
    private static final Duration KEPT_FOR = Duration.ofDays(1);

    @RegisterForReflection
    public record Drop(String index) {}

    private final Tasks tasks;
    private final Transactions transactions;
    private final Clock clock;
    private final WorkQueue<Drop> drops;

    RetiredIndexes(Tasks tasks, Transactions transactions, Clock clock, WorkQueues queues) {
        this.tasks = tasks;
        this.transactions = transactions;
        this.clock = clock;
        this.drops =
                queues.open("index_drops", Drop.class, job -> drop(job.payload().index()));
    }

    void schedule(@Observes StartupEvent event) {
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
