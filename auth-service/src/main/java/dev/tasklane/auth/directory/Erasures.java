package dev.tasklane.auth.directory;

import static com.mongodb.client.model.Filters.lte;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Sorts;
import dev.tasklane.auth.user.User;
import dev.tasklane.proto.Erasure;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.bson.codecs.pojo.annotations.BsonId;

/** Deleted accounts whose traces task-service has yet to remove. */
@ApplicationScoped
public class Erasures implements PanacheMongoRepositoryBase<Erasures.Pending, String> {
    /** By then every gateway refuses the user's tokens, so no write of theirs can follow the erasure. */
    private static final Duration SETTLE = Duration.ofSeconds(2);

    @MongoEntity(collection = "erasures")
    public record Pending(
            @BsonId String userId, List<String> dissolvedOrgIds, List<String> otherOrgIds, Instant dueAt) {
        Erasure toProto() {
            return Erasure.newBuilder()
                    .setId(userId)
                    .setUserId(userId)
                    .addAllDissolvedOrgIds(dissolvedOrgIds)
                    .addAllOtherOrgIds(otherOrgIds)
                    .build();
        }
    }

    private final Clock clock;

    Erasures(Clock clock) {
        this.clock = clock;
    }

    public void add(ClientSession session, User user, List<String> dissolvedOrgIds) {
        List<String> others = user.everOrgIds().stream()
                .filter(orgId -> !dissolvedOrgIds.contains(orgId))
                .toList();
        mongoCollection()
                .insertOne(
                        session,
                        new Pending(
                                user.id(),
                                dissolvedOrgIds,
                                others,
                                clock.instant().plus(SETTLE)));
    }

    List<Erasure> due() {
        return find(lte("dueAt", clock.instant()), Sorts.ascending("dueAt")).page(0, 100).list().stream()
                .map(Pending::toProto)
                .toList();
    }
}
