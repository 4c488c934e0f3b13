package dev.tasklane.auth.session;

import dev.tasklane.common.caller.Caller;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * One sign-in. Using it is rotating its refresh token, so {@code lastUsedAt} also starts the grace period.
 *
 * @param attemptHashes of the keys that came with the latest rotations, oldest first
 */
@MongoEntity(collection = "sessions")
public record Session(
        @BsonId String id,
        String userId,
        String orgId,
        String familyHash,
        String turnHash,
        @Nullable List<String> attemptHashes,
        @Nullable String userAgent,
        Instant createdAt,
        Instant lastUsedAt,
        Instant expiresAt) {

    static final Duration IDLE_LIFETIME = Duration.ofDays(7);

    dev.tasklane.proto.Session toProto(Caller caller) {
        var session = dev.tasklane.proto.Session.newBuilder()
                .setId(id)
                .setCreatedAt(createdAt.toEpochMilli())
                .setLastUsedAt(lastUsedAt.toEpochMilli())
                .setIsCurrent(id.equals(caller.sessionId()));
        Optional.ofNullable(userAgent).ifPresent(session::setUserAgent);
        return session.build();
    }
}
