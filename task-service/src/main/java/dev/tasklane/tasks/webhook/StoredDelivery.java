package dev.tasklane.tasks.webhook;

import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.proto.WebhookDelivery;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskOutbox;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;

/**
 * One event on its way to one webhook, and afterwards the record of how that went.
 *
 * @param id follows from the event's and the webhook's, so an event that is relayed twice is stored once
 * @param event a {@link WorkEvent}; {@code projectIds} and {@code actorId} repeat what queries need of it
 * @param dueAt none once it is delivered or given up
 * @param failure the number of a {@link WebhookAttempt.Failure}
 */
@MongoEntity(collection = "webhook_deliveries")
public record StoredDelivery(
        @BsonId String key,
        String orgId,
        String id,
        String webhookId,
        Binary event,
        List<String> projectIds,
        String actorId,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant dueAt,
        boolean isDelivered,
        int attempts,
        @Nullable Instant lastAttemptAt,
        @Nullable Integer httpStatus,
        @Nullable Integer failure) {
    private static final Duration KEPT_FOR = Duration.ofDays(7);

    static StoredDelivery of(StoredWebhook webhook, WorkEvent event, Instant now) {
        String id = "msg_" + Keys.derived(event.getId(), webhook.id());
        Instant at = Instant.ofEpochMilli(event.getAt());
        return new StoredDelivery(
                Keys.of(webhook.orgId(), id),
                webhook.orgId(),
                id,
                webhook.id(),
                new Binary(event.toByteArray()),
                event.getProjectIdsList(),
                event.getActorId(),
                at,
                now.plus(KEPT_FOR),
                at,
                false,
                0,
                null,
                null,
                null);
    }

    WorkEvent decodedEvent() {
        return TaskOutbox.decode(event.getData());
    }

    boolean isSeenBy(Visibility reader) {
        return projectIds.isEmpty() || projectIds.stream().anyMatch(reader::seesEvenInTrash);
    }

    WebhookDelivery toProto() {
        WebhookDelivery.Builder delivery = WebhookDelivery.newBuilder()
                .setId(id)
                .setType(decodedEvent().getType())
                .setCreatedAt(createdAt.toEpochMilli())
                .setIsDelivered(isDelivered)
                .setAttempts(attempts);
        Optional.ofNullable(dueAt).map(Instant::toEpochMilli).ifPresent(delivery::setNextAttemptAt);
        Optional.ofNullable(lastAttemptAt).map(Instant::toEpochMilli).ifPresent(delivery::setLastAttemptAt);
        Optional.ofNullable(httpStatus)
                .ifPresent(status -> delivery.getLastAttemptBuilder().setHttpStatus(status));
        Optional.ofNullable(failure)
                .ifPresent(kind -> delivery.getLastAttemptBuilder().setFailureValue(kind));
        return delivery.build();
    }
}
