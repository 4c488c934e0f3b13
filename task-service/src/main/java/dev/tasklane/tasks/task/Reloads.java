package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.in;

import dev.tasklane.common.store.Expiry;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.bson.codecs.pojo.annotations.BsonId;

/** Tells open apps to reload, after more changes than are worth sending one by one. */
@ApplicationScoped
public class Reloads implements PanacheMongoRepositoryBase<Reloads.Request, String>, Indexed, OrganizationData {
    static final String COLLECTION = "reloads";

    /** Only its insert matters, which {@link WorkChanges} sees. */
    @MongoEntity(collection = COLLECTION)
    public record Request(@BsonId String id, String orgId, List<String> projectIds, Instant expiresAt) {}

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
            persist(new Request(
                    Keys.newId(),
                    orgId,
                    List.copyOf(projectIds),
                    clock.instant().plus(Duration.ofHours(1))));
        }
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }
}
