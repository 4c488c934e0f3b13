package dev.tasklane.auth.team;

import dev.tasklane.common.caller.Role;
import dev.tasklane.common.caller.Roles;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * An accepted invitation stays, so that its link still works after a mail scanner has opened it.
 *
 * @param projects those that the invited person is added to when they accept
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
        Instant expiresAt,
        List<ProjectGrant> projects) {

    @RegisterForReflection
    public record ProjectGrant(String projectId, boolean mayEdit, String invitedBy) {}

    public Invitation {
        // Format 1 stored none.
        projects = Objects.requireNonNullElse(projects, List.of());
    }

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
