package dev.tasklane.auth.team;

import dev.tasklane.auth.organization.Roles;
import dev.tasklane.common.caller.Role;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;

/** An accepted invitation stays, so that its link still works after a mail scanner has opened it. */
@MongoEntity(collection = "invitations")
public record Invitation(
        @BsonId String id,
        String orgId,
        String email,
        Role role,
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
