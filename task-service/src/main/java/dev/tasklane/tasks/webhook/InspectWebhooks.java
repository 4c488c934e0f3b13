package dev.tasklane.tasks.webhook;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.WebhookDelivery;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;

/** Shows a webhook's creator what was delivered, and sends a test or an earlier delivery on request. */
@Singleton
class InspectWebhooks {
    private final WebhookAccess access;
    private final Deliveries deliveries;
    private final DispatchWebhooks dispatch;
    private final Clock clock;

    InspectWebhooks(WebhookAccess access, Deliveries deliveries, DispatchWebhooks dispatch, Clock clock) {
        this.access = access;
        this.deliveries = deliveries;
        this.dispatch = dispatch;
        this.clock = clock;
    }

    List<WebhookDelivery> recent(Caller caller, String webhookId) {
        return deliveries.recent(access.ofAdmin(caller), access.own(caller, webhookId)).stream()
                .map(StoredDelivery::toProto)
                .toList();
    }

    WebhookDelivery test(Caller caller, String webhookId) {
        StoredWebhook webhook = ownAndEnabled(caller, webhookId);
        WorkEvent event = WorkEvent.newBuilder()
                .setId(Keys.newId())
                .setType("webhook.test")
                .setOrgId(caller.orgId())
                .setActorId(caller.userId())
                .setAt(clock.millis())
                .build();
        StoredDelivery delivery = StoredDelivery.of(webhook, event, clock.instant());
        deliveries.addMissing(List.of(delivery));
        dispatch.wake(webhook);
        return delivery.toProto();
    }

    WebhookDelivery resend(Caller caller, String deliveryId) {
        StoredDelivery delivery =
                deliveries.load(access.ofAdmin(caller), deliveryId).orElseThrow(ErrorCode.NOT_FOUND::error);
        StoredWebhook webhook = ownAndEnabled(caller, delivery.webhookId());
        StoredDelivery due = deliveries.makeDue(delivery).orElseThrow(ErrorCode.NOT_FOUND::error);
        dispatch.wake(webhook);
        return due.toProto();
    }

    private StoredWebhook ownAndEnabled(Caller caller, String id) {
        StoredWebhook webhook = access.own(caller, id);
        if (!webhook.isEnabled()) {
            throw invalidInput("_id", "This webhook is off. Turn it on first.");
        }
        return webhook;
    }
}
