package dev.tasklane.auth.team;

import dev.tasklane.auth.organization.Roles;
import dev.tasklane.common.caller.Role;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * An accepted invitation stays, so that its link still works after a mail scanner has opened it.
 *
 * @param invitedBy a user's id. An invitation stored without one stays open whoever leaves.
 */
@MongoEntity(collection = "invitations")
public record Invitation(
        @BsonId String id,
        String orgId,
        String email,
        Role role,
        @Nullable String invitedBy,
        String locale,
        String hash,
        boolean isAccepted,
        Instant expiresAt) {
    static final Duration LIFETIME = Duration.ofDays(7);

    dev.tasklane.proto.Invitation toProto() {
        return dev.tasklane.proto.Invitation.newBuilder()
                .setId(id)
                .setEmail(email)
                .setRole(Roles.toProto(role))
                .setExpiresAt(expiresAt.toEpochMilli())
                .build();
    }
}
