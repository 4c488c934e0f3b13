package dev.tasklane.auth.link;

import dev.tasklane.auth.user.Email;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.time.Duration;
import java.time.Instant;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/**
 * The latest token of one kind for one address. Keeping a single document for the two is what retires the older.
 *
 * @param seed from which, with the secret key, the token can be made again
 * @param hash none once the token is used or retired
 */
@MongoEntity(collection = "links")
public record Link(
        @BsonId String id,
        Kind kind,
        String email,
        String locale,
        String seed,
        @Nullable String hash,
        Instant requestedAt,
        Instant expiresAt) {

    public enum Kind {
        VERIFY_EMAIL(Duration.ofDays(1)),
        /** Handed out for a verified address or an accepted invitation. */
        FIRST_PASSWORD(Duration.ofMinutes(15)),
        RESET_PASSWORD(Duration.ofMinutes(15));

        final Duration lifetime;

        Kind(Duration lifetime) {
            this.lifetime = lifetime;
        }

        String idFor(Email email) {
            return name() + " " + email.address();
        }
    }
}
