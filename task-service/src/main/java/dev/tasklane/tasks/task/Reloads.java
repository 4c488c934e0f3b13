package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.in;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.store.Expiry;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/** Tells open apps to load again: everything, after more changes than are worth sending one by one, or one small list. */
@ApplicationScoped
public class Reloads implements PanacheMongoRepositoryBase<Reloads.Request, String>, Indexed, OrganizationData {
    static final String COLLECTION = "reloads";

    /** Only its insert matters, which {@link WorkChanges} sees. */
    @MongoEntity(collection = COLLECTION)
    public record Request(
            @BsonId String id,
            String orgId,
            List<String> projectIds,
            @Nullable Integer topic,
            @Nullable Audience audience,
            Instant expiresAt) {}

    /** Who may hear that a list has changed: those who see all of these projects or any of them, or else one person. */
    @RegisterForReflection
    public record Audience(
            List<String> projectIds,
            boolean needsAll,
            @Nullable String userId) {
        public static Audience seeingAll(String... projectIds) {
            return new Audience(List.of(projectIds), true, null);
        }

        public static Audience seeingAny(Collection<String> projectIds) {
            return new Audience(List.copyOf(projectIds), false, null);
        }

        public static Audience only(String userId) {
            return new Audience(List.of(), true, userId);
        }

        public boolean includes(Visibility reader) {
            return (userId == null || userId.equals(reader.userId()))
                    && (needsAll
                            ? projectIds.stream().allMatch(reader::sees)
                            : projectIds.stream().anyMatch(reader::sees));
        }
    }

    private final Clock clock;

    Reloads(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        Expiry.by("expiresAt", mongoCollection());
    }

    /** Reaches those who can see one of these projects, or the inbox if that is among them. */
    public void request(String orgId, Set<String> projectIds) {
        if (!projectIds.isEmpty()) {
            persist(new Request(Keys.newId(), orgId, List.copyOf(projectIds), null, null, expiry()));
        }
    }

    public void request(ClientSession session, String orgId, Topic topic, Audience audience) {
        mongoCollection()
                .insertOne(session, new Request(Keys.newId(), orgId, List.of(), topic.getNumber(), audience, expiry()));
    }

    private Instant expiry() {
        return clock.instant().plus(Duration.ofHours(1));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }
}
