package dev.tasklane.tasks.webhook;

import dev.tasklane.proto.WorkEvent;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Turns events into deliveries, one for each webhook that wants them. The same event gives the same deliveries. */
@Singleton
public class PlanDeliveries {
    private final Webhooks webhooks;
    private final Deliveries deliveries;
    private final DispatchWebhooks dispatch;
    private final Clock clock;

    PlanDeliveries(Webhooks webhooks, Deliveries deliveries, DispatchWebhooks dispatch, Clock clock) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.dispatch = dispatch;
        this.clock = clock;
    }

    public void plan(String orgId, List<WorkEvent> events) {
        for (StoredWebhook webhook : webhooks.enabledOf(orgId)) {
            List<StoredDelivery> wanted = events.stream()
                    .filter(event -> !event.getType().isEmpty() && webhook.wants(event))
                    .map(event -> StoredDelivery.of(webhook, event, clock.instant()))
                    .toList();
            if (!wanted.isEmpty()) {
                deliveries.addMissing(wanted);
                dispatch.wake(webhook);
            }
        }
    }
}
