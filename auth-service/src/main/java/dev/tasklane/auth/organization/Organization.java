package dev.tasklane.auth.organization;

import dev.tasklane.auth.user.User;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.caller.Roles;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/** A team. One that is stored without an origin counts as made by a sign-up. */
@MongoEntity(collection = "organizations")
public record Organization(
        @BsonId String id,
        String name,
        @Nullable Origin origin,
        Instant createdAt,
        @Nullable Instant lastUsedAt,
        @Nullable Instant secondFactorRequiredAt) {
    /** Where accounts are by invitation only, this decides whether the organization can bring in new people. */
    public enum Origin {
        /** Of the installation's first account, or of one that was made while anyone could sign up, or the heir of such a one. */
        SIGN_UP,
        /** Any other: made by a user, or for one who was invited or has lost their last organization. */
        MEMBER
    }

    public boolean requiresSecondFactor() {
        return secondFactorRequiredAt != null;
    }

    /** Whether that member is kept from its work until they have a second factor. */
    public boolean shutsOut(User member) {
        return requiresSecondFactor() && !member.hasSecondFactor();
    }

    public dev.tasklane.proto.Organization toProto(Role role) {
        return dev.tasklane.proto.Organization.newBuilder()
                .setId(id)
                .setName(name)
                .setRole(Roles.toProto(role))
                .setRequiresSecondFactor(requiresSecondFactor())
                .build();
    }
}
