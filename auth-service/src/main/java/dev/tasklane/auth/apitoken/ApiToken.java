package dev.tasklane.auth.apitoken;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Instant;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/** A script's secret. It works in one organization, with the role that its owner has there at the time. */
@MongoEntity(collection = "api_tokens")
public record ApiToken(
        @BsonId String id,
        String userId,
        String orgId,
        String name,
        String hash,
        boolean readOnly,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant lastUsedAt) {

    dev.tasklane.proto.ApiToken toProto() {
        var token =
                dev.tasklane.proto.ApiToken.newBuilder().setId(id).setName(name).setReadOnly(readOnly);
        Optional.ofNullable(expiresAt).map(Instant::toEpochMilli).ifPresent(token::setExpiresAt);
        Optional.ofNullable(lastUsedAt).map(Instant::toEpochMilli).ifPresent(token::setLastUsedAt);
        return token.build();
    }
}
