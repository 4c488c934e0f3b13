package dev.tasklane.tasks.webhook;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.CreateWebhookRequest;
import dev.tasklane.proto.Webhook;
import dev.tasklane.proto.WebhookFormat;
import dev.tasklane.proto.WorkEventOrBuilder;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * A webhook as it is stored. Constants of the contracts are stored as their numbers.
 *
 * @param events empty for all
 * @param formerSecret the one before the latest rotation, which signs too until {@code formerSecretEndsAt}
 * @param failingSince the first failure after the latest success
 * @param dueAt when a delivery may be waiting next
 */
@MongoEntity(collection = "webhooks")
public record StoredWebhook(
        @BsonId String key,
        String orgId,
        String id,
        String creatorId,
        String url,
        List<String> events,
        @Nullable String projectId,
        int format,
        String sealedSecret,
        @Nullable String formerSecret,
        @Nullable Instant formerSecretEndsAt,
        @Nullable Integer disabledReason,
        @Nullable Instant failingSince,
        @Nullable Instant dueAt) {

    static StoredWebhook of(Caller creator, String id, CreateWebhookRequest request, String sealedSecret) {
        return new StoredWebhook(
                Keys.of(creator.orgId(), id),
                creator.orgId(),
                id,
                creator.userId(),
                request.getUrl(),
                EventType.checked(request.getEventsList()),
                request.hasProjectId() ? request.getProjectId() : null,
                request.getFormatValue(),
                sealedSecret,
                null,
                null,
                null,
                null,
                null);
    }

    boolean isEnabled() {
        return disabledReason == null;
    }

    /** Whether its creator may see the event is decided later, at each attempt. */
    boolean wants(WorkEventOrBuilder event) {
        boolean isOnlyReordered = event.getChangedList().equals(List.of(TaskFields.POSITION.name()));
        return (events.isEmpty() || events.contains(event.getType()))
                && (projectId == null
                        || event.getProjectIdsList().contains(projectId)
                        || projectId.equals(event.getFormerProjectId()))
                && !(format == WebhookFormat.WEBHOOK_FORMAT_CHAT_VALUE && isOnlyReordered);
    }

    List<String> sealedSecretsAt(Instant now) {
        return formerSecret != null && formerSecretEndsAt != null && now.isBefore(formerSecretEndsAt)
                ? List.of(sealedSecret, formerSecret)
                : List.of(sealedSecret);
    }

    Webhook toProto() {
        Webhook.Builder webhook = Webhook.newBuilder()
                .setId(id)
                .setUrl(url)
                .addAllEvents(events)
                .setFormatValue(format)
                .setCreatorId(creatorId);
        Optional.ofNullable(projectId).ifPresent(webhook::setProjectId);
        Optional.ofNullable(disabledReason).ifPresent(webhook::setDisabledReasonValue);
        return webhook.build();
    }
}
