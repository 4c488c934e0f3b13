package dev.tasklane.tasks.calendar;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.client.model.ReplaceOptions;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.people.MemberLeft;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;

/** The secret behind each user's calendar address. The token begins with the organization, so a lookup can too. */
@ApplicationScoped
public class Feeds implements PanacheMongoRepositoryBase<Feeds.Feed, String>, Indexed, OrganizationData {
    @MongoEntity(collection = "calendar_feeds")
    public record Feed(@BsonId String key, String orgId, String userId, String hash) {}

    private final SecureRandom random = new SecureRandom();

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "hash"));
    }

    String reset(Caller caller) {
        caller.requireSession();
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        String token =
                caller.orgId() + "_" + Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        Feed feed = new Feed(
                Keys.of(caller.orgId(), caller.userId()), caller.orgId(), caller.userId(), Keys.derived(token));
        mongoCollection()
                .replaceOne(Keys.one(caller.orgId(), caller.userId()), feed, new ReplaceOptions().upsert(true));
        return token;
    }

    Optional<Feed> of(String token) {
        return find(and(eq("orgId", token.split("_", 2)[0]), eq("hash", Keys.derived(token))))
                .firstResultOptional();
    }

    void end(@Observes MemberLeft left) {
        erasePerson(List.of(left.orgId()), left.userId());
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        delete(and(in("orgId", orgIds), eq("userId", userId)));
    }
}
