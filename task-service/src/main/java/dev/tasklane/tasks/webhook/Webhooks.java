package dev.tasklane.tasks.webhook;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.nin;
import static com.mongodb.client.model.Filters.not;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.min;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The stored webhooks. One replica at a time holds a webhook's lease, and sends its deliveries. */
@ApplicationScoped
class Webhooks implements PanacheMongoRepositoryBase<StoredWebhook, String>, Indexed, OrganizationData {
    /** Longer than any turn of {@link DeliveryTurns}. */
    private static final Duration LEASE = Duration.ofSeconds(30);

    private final Clock clock;

    Webhooks(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "id"));
        mongoCollection().createIndex(ascending("dueAt"), new IndexOptions().sparse(true));
    }

    /** Oldest first. */
    List<StoredWebhook> allOf(String orgId) {
        return list(eq("orgId", orgId), Sorts.ascending("id"));
    }

    List<StoredWebhook> enabledOf(String orgId) {
        return allOf(orgId).stream().filter(StoredWebhook::isEnabled).toList();
    }

    Optional<StoredWebhook> load(String orgId, String id) {
        return find(Keys.one(orgId, id)).firstResultOptional();
    }

    void add(StoredWebhook webhook) {
        persist(webhook);
    }

    /** The webhook afterwards, unless it has been deleted. */
    Optional<StoredWebhook> change(ClientSession session, StoredWebhook webhook, Bson update) {
        return Optional.ofNullable(
                mongoCollection().findOneAndUpdate(session, same(webhook), update, answeringAfter()));
    }

    void remove(StoredWebhook webhook) {
        delete(same(webhook));
    }

    /** To be called after a delivery was stored, and outside its transaction. */
    void wake(StoredWebhook webhook) {
        mongoCollection().updateOne(same(webhook), min("dueAt", clock.instant()));
    }

    /** Leases a webhook whose deliveries are due. If this replica dies, they are due again when the lease ends. */
    Optional<StoredWebhook> claim(Collection<String> exceptOrgIds) {
        Instant now = clock.instant();
        return Optional.ofNullable(mongoCollection()
                .findOneAndUpdate(
                        and(lte("dueAt", now), not(gt("leasedUntil", now)), nin("orgId", exceptOrgIds)),
                        combine(set("dueAt", now.plus(LEASE)), set("leasedUntil", now.plus(LEASE))),
                        answeringAfter().sort(Sorts.ascending("dueAt"))));
    }

    /** Leaves the webhook due if it was woken during the lease. */
    void release(StoredWebhook claimed, Optional<Instant> nextDueAt, Duration pause) {
        mongoCollection()
                .updateOne(
                        and(same(claimed), eq("dueAt", claimed.dueAt())),
                        nextDueAt.map(due -> set("dueAt", due)).orElse(unset("dueAt")));
        mongoCollection()
                .updateOne(
                        and(same(claimed), eq("leasedUntil", claimed.dueAt())),
                        set("leasedUntil", clock.instant().plus(pause)));
    }

    void setFailingSince(StoredWebhook webhook, @Nullable Instant instant) {
        if (!Objects.equals(instant, webhook.failingSince())) {
            mongoCollection()
                    .updateOne(same(webhook), instant == null ? unset("failingSince") : set("failingSince", instant));
        }
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        delete(and(in("orgId", orgIds), eq("creatorId", userId)));
    }

    private static Bson same(StoredWebhook webhook) {
        return Keys.one(webhook.orgId(), webhook.id());
    }

    private static FindOneAndUpdateOptions answeringAfter() {
        return new FindOneAndUpdateOptions().returnDocument(ReturnDocument.AFTER);
    }
}
