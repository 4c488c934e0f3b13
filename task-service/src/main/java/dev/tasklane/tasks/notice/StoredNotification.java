package dev.tasklane.tasks.notice;

import dev.tasklane.proto.NotificationKind;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.Objects;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * What one person is told of one event. It holds no text, so it shows only what its reader can see when they read it.
 *
 * @param kind its number in the contract
 * @param isListed false if its reader takes this kind only by mail or push
 * @param mailId {@link #AWAITS_MAIL}, and then the mail that has taken it. None if no delayed mail is wanted.
 */
@MongoEntity(collection = "notifications")
public record StoredNotification(
        @BsonId String key,
        String orgId,
        String id,
        String userId,
        String taskId,
        int kind,
        @Nullable String actorId,
        @Nullable String commentId,
        boolean isOneOfMany,
        long at,
        long serial,
        boolean isListed,
        boolean isRead,
        @Nullable String mailId,
        Instant expiresAt) {

    static final String AWAITS_MAIL = "";

    NotificationKind notificationKind() {
        return Objects.requireNonNullElse(
                NotificationKind.forNumber(kind), NotificationKind.NOTIFICATION_KIND_UNSPECIFIED);
    }
}
