package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_ASSIGNED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMMENTED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMPLETED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_MENTIONED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;

import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.NotificationSettings;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.List;
import java.util.Map;
import org.bson.codecs.pojo.annotations.BsonId;

/**
 * How one person wants to be told of the work in one organization.
 *
 * @param switches only those that were set. Every channel is on until then, and the morning mail off.
 */
@MongoEntity(collection = "notification_settings")
public record Preference(@BsonId String key, String orgId, String userId, Map<String, Boolean> switches) {
    static final String MORNING_MAIL = "morningMail";

    static final List<NotificationKind> KINDS = List.of(
            NOTIFICATION_KIND_ASSIGNED,
            NOTIFICATION_KIND_MENTIONED,
            NOTIFICATION_KIND_COMMENTED,
            NOTIFICATION_KIND_COMPLETED,
            NOTIFICATION_KIND_REMINDER);

    enum Channel {
        APP,
        MAIL,
        PUSH;

        String switchFor(NotificationKind kind) {
            return kind.getNumber() + "_" + name();
        }
    }

    boolean wants(NotificationKind kind, Channel channel) {
        return switches.getOrDefault(channel.switchFor(kind), true);
    }

    boolean wantsMorningMail() {
        return switches.getOrDefault(MORNING_MAIL, false);
    }

    NotificationSettings toProto() {
        NotificationSettings.Builder settings =
                NotificationSettings.newBuilder().setMorningMail(wantsMorningMail());
        KINDS.forEach(kind -> settings.addKindsBuilder()
                .setKind(kind)
                .setInApp(wants(kind, Channel.APP))
                .setByMail(wants(kind, Channel.MAIL))
                .setByPush(wants(kind, Channel.PUSH)));
        return settings.build();
    }
}
