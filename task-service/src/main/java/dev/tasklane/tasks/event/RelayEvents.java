package dev.tasklane.tasks.event;

import com.google.common.util.concurrent.Uninterruptibles;
import com.mongodb.client.ClientSession;
import dev.tasklane.common.queue.Poller;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.notice.Notify;
import dev.tasklane.tasks.task.TaskOutbox;
import dev.tasklane.tasks.webhook.PlanDeliveries;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.bson.types.Binary;

/**
 * Hands recorded events on to webhooks and notifications. It needs only the database, so it keeps
 * up whatever else is down. Any replica may relay an event, also twice.
 */
@Startup
@Singleton
class RelayEvents {
    /** An event that was recorded in a transaction, and not in a task. */
    @RegisterForReflection
    public record Queued(String orgId, Binary event) {}

    /** A round, and the webhook's turn that follows it, cost about as much for one event as for many. */
    private static final Duration GATHER_FOR = Duration.ofMillis(200);

    private final PlanDeliveries deliveries;
    private final Notify notify;
    private final WorkQueue<Queued> queue;
    private final Poller poller;

    RelayEvents(TaskOutbox outbox, PlanDeliveries deliveries, Notify notify, WorkQueues queues) {
        this.deliveries = deliveries;
        this.notify = notify;
        this.queue = queues.open(
                "events",
                Queued.class,
                job -> relay(
                        job.payload().orgId(),
                        List.of(TaskOutbox.decode(job.payload().event().getData()))));
        this.poller = queues.poll("task-events", () -> relayRound(outbox));
    }

    void enqueue(ClientSession session, WorkEvent event) {
        queue.add(session, event.getId(), queued(event));
    }

    void enqueue(WorkEvent event) {
        queue.add(event.getId(), queued(event));
    }

    /** For when an event is about to be written to a task. */
    void lookSoon() {
        poller.lookSoon();
    }

    /** An event that comes alone goes at once. Those that follow it closely gather first, unless there is a backlog. */
    private boolean relayRound(TaskOutbox outbox) {
        int tasks = outbox.relayRound(this::relay);
        if (tasks > 0 && tasks < TaskOutbox.TASKS_AT_ONCE) {
            Uninterruptibles.sleepUninterruptibly(GATHER_FOR);
        }
        return tasks > 0;
    }

    private void relay(String orgId, List<WorkEvent> events) {
        deliveries.plan(orgId, events);
        notify.later(events);
    }

    private static Queued queued(WorkEvent event) {
        return new Queued(event.getOrgId(), new Binary(event.toByteArray()));
    }
}
