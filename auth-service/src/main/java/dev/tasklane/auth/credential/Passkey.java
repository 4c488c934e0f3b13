package dev.tasklane.auth.credential;

import io.quarkus.mongodb.panache.common.MongoEntity;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * The public half of a passkey.
 *
 * @param id its credential id, in base64url
 * @param site the domain name that it works for, which older releases did not record
 * @param attestedData WebAuthn's attested credential data, which holds the key, in base64url
 * @param counter of the signatures, by which a cloned key shows. A passkey that is synchronized leaves it at zero
 */
@MongoEntity(collection = "passkeys")
public record Passkey(
        @BsonId String id,
        String userId,
        String name,
        @Nullable String site,
        String attestedData,
        long counter,
        Instant createdAt,
        @Nullable Instant lastUsedAt) {

    boolean mayWorkAt(URI address) {
        return site == null || site.equalsIgnoreCase(address.getHost());
    }

    dev.tasklane.proto.Passkey toProto(boolean isUsable) {
        var passkey = dev.tasklane.proto.Passkey.newBuilder()
                .setId(id)
                .setName(name)
                .setIsRetired(!isUsable)
                .setCreatedAt(createdAt.toEpochMilli());
        Optional.ofNullable(lastUsedAt).map(Instant::toEpochMilli).ifPresent(passkey::setLastUsedAt);
        return passkey.build();
    }
}
