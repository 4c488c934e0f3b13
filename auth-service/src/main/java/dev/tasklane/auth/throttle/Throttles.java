package dev.tasklane.auth.throttle;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Updates.inc;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReturnDocument;
import dev.tasklane.auth.Settings;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.store.Expiry;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.Client;
import io.smallrye.common.net.Inet;
import jakarta.inject.Singleton;
import java.net.Inet6Address;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bson.Document;
import org.bson.conversions.Bson;

/** Counts attempts in the database, so that the limits hold across replicas. */
@Singleton
public class Throttles implements Indexed {
    private final MongoCollection<Document> counters;
    private final Secrets secrets;
    private final Clock clock;
    private final boolean enabled;

    Throttles(MongoDatabase database, Secrets secrets, Settings settings, Clock clock) {
        this.counters = database.getCollection("throttles");
        this.secrets = secrets;
        this.clock = clock;
        this.enabled = settings.rateLimits();
    }

    @Override
    public void ensureIndexes() {
        Expiry.by("until", counters);
    }

    /** The subject is stored only as a keyed hash, since it is often the address of someone who is no user. */
    public Counter counter(Limit limit, String subject) {
        return new Counter(limit, secrets.derive(limit.name(), subject).text());
    }

    /** One IPv6 subscriber has a whole /64 to pick addresses from. */
    public Counter counter(Limit limit, Client client) {
        Inet6Address v6 = Inet.parseInet6Address(client.getAddress());
        return counter(limit, v6 == null ? client.getAddress() : HexFormat.of().formatHex(v6.getAddress(), 0, 8));
    }

    public final class Counter {
        private final Limit limit;
        private final Bson self;

        private Counter(Limit limit, String id) {
            this.limit = limit;
            this.self = eq(id);
        }

        /** Throws {@code rateLimited} if {@link #take} would, without counting. */
        public void check() {
            Document counter = enabled
                    ? counters.find(and(self, gt("until", clock.instant()), gte("count", limit.times)))
                            .first()
                    : null;
            if (counter != null) {
                throw TasklaneException.rateLimited(remaining(counter));
            }
        }

        public void take() {
            Optional<Duration> wait = count();
            if (wait.isPresent()) {
                throw TasklaneException.rateLimited(wait.get());
            }
        }

        public boolean tryTake() {
            return count().isEmpty();
        }

        public void giveBack() {
            if (enabled) {
                counters.updateOne(and(self, gt("count", 0)), inc("count", -1));
            }
        }

        public void reset() {
            if (enabled) {
                counters.deleteOne(self);
            }
        }

        /** How long to wait, if this attempt is one too many. */
        private Optional<Duration> count() {
            if (!enabled) {
                return Optional.empty();
            }
            Instant now = clock.instant();
            Document open = new Document("$gt", List.of("$until", now));
            Document next = new Document(
                            "count",
                            new Document("$cond", List.of(open, new Document("$add", List.of("$count", 1)), 1)))
                    .append("until", new Document("$cond", List.of(open, "$until", now.plus(limit.window))));
            Document counter = Objects.requireNonNull(counters.findOneAndUpdate(
                    self,
                    List.of(new Document("$set", next)),
                    new FindOneAndUpdateOptions().upsert(true).returnDocument(ReturnDocument.AFTER)));
            return counter.getInteger("count") > limit.times ? Optional.of(remaining(counter)) : Optional.empty();
        }

        private Duration remaining(Document counter) {
            return Duration.between(clock.instant(), counter.getDate("until").toInstant());
        }
    }
}
