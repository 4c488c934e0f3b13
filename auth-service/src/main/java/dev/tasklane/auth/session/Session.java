package dev.tasklane.auth.session;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.PushDevice;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.runtime.annotations.RegisterForReflection;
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
        Instant expiresAt,
        @Nullable Push push) {

    /** Where its browser takes pushes. */
    @RegisterForReflection
    public record Push(String endpoint, String p256dh, String auth) {
        PushDevice toProto() {
            return PushDevice.newBuilder()
                    .setEndpoint(endpoint)
                    .setP256Dh(p256dh)
                    .setAuth(auth)
                    .build();
        }
    }

    static final Duration IDLE_LIFETIME = Duration.ofDays(7);

    dev.tasklane.proto.Session toProto(Caller caller) {
        var session = dev.tasklane.proto.Session.newBuilder()
                .setId(id)
                .setCreatedAt(createdAt.toEpochMilli())
                .setLastUsedAt(lastUsedAt.toEpochMilli())
                .setTakesPush(push != null)
                .setIsCurrent(id.equals(caller.sessionId()));
        Optional.ofNullable(userAgent).ifPresent(session::setUserAgent);
        return session.build();
    }
}
