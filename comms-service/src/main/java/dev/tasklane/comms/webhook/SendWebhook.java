package dev.tasklane.comms.webhook;

import com.google.protobuf.Empty;
import com.standardwebhooks.Webhook;
import dev.tasklane.comms.Settings;
import dev.tasklane.comms.outbound.OutboundClient;
import dev.tasklane.proto.SendWebhookRequest;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.proto.WebhookFormat;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes an event in the webhook's format, signs it as Standard Webhooks specifies, and makes one attempt to deliver it. */
@Singleton
class SendWebhook {
    private final OutboundClient client;
    private final Clock clock;
    private final URI app;

    SendWebhook(OutboundClient client, Settings settings, Clock clock) {
        this.client = client;
        this.clock = clock;
        this.app = settings.url();
    }

    Uni<Empty> check(String url) {
        return client.requireAllowed(url);
    }

    Uni<WebhookAttempt> run(SendWebhookRequest request) {
        String body = Json.encode(
                request.getFormat() == WebhookFormat.WEBHOOK_FORMAT_CHAT
                        ? ChatMessage.of(request, app)
                        : EventJson.of(request.getEvent()));
        long now = clock.instant().getEpochSecond();
        String signatures = request.getSecretsList().stream()
                .map(Unchecked.function(secret -> new Webhook(secret).sign(request.getDeliveryId(), now, body)))
                .collect(Collectors.joining(" "));
        return client.post(
                request.getUrl(),
                Map.of(
                        "content-type",
                        "application/json",
                        "user-agent",
                        "Tasklane",
                        "webhook-id",
                        request.getDeliveryId(),
                        "webhook-timestamp",
                        Long.toString(now),
                        "webhook-signature",
                        signatures),
                body);
    }
}
