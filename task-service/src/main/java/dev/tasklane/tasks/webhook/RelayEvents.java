package dev.tasklane.tasks.webhook;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.queue.Poller;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.task.TaskOutbox;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.bson.types.Binary;

/**
 * Turns recorded events into deliveries, one for each webhook that wants them. It needs only the database, so it keeps
 * up whatever else is down. Any replica may relay an event, also twice.
 */
@Startup
@Singleton
class RelayEvents {
    /** An event that was recorded in a transaction, and not in a task. */
    @RegisterForReflection
    public record Queued(String orgId, Binary event) {}

    private final TaskOutbox outbox;
    private final Webhooks webhooks;
    private final Deliveries deliveries;
    private final DispatchWebhooks dispatch;
    private final Clock clock;
    private final WorkQueue<Queued> queue;
    private final Poller poller;

    RelayEvents(
            TaskOutbox outbox,
            Webhooks webhooks,
            Deliveries deliveries,
            DispatchWebhooks dispatch,
            Clock clock,
            WorkQueues queues) {
        this.outbox = outbox;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.dispatch = dispatch;
        this.clock = clock;
        this.queue = queues.open(
                "events",
                Queued.class,
                job -> relay(
                        job.payload().orgId(),
                        List.of(TaskOutbox.decode(job.payload().event().getData()))));
        this.poller = queues.poll("task-events", this::relayFromTasks);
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

    /** Each organization gets the same share of a round, so a large backlog holds up no other. */
    private boolean relayFromTasks() {
        List<String> orgIds = outbox.organizationsWithEvents();
        orgIds.forEach(orgId -> outbox.relaySome(orgId, events -> relay(orgId, events)));
        return !orgIds.isEmpty();
    }

    private void relay(String orgId, List<WorkEvent> events) {
        for (StoredWebhook webhook : webhooks.enabledOf(orgId)) {
            List<StoredDelivery> wanted = events.stream()
                    .filter(webhook::wants)
                    .map(event -> StoredDelivery.of(webhook, event, clock.instant()))
                    .toList();
            if (!wanted.isEmpty()) {
                deliveries.addMissing(wanted);
                dispatch.wake(webhook);
            }
        }
    }

    private static Queued queued(WorkEvent event) {
        return new Queued(event.getOrgId(), new Binary(event.toByteArray()));
    }
}
