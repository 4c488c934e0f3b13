package dev.tasklane.tasks.webhook;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.google.common.collect.Streams;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOneModel;
import dev.tasklane.common.store.Expiry;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Inserts;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The stored deliveries of all webhooks. */
@ApplicationScoped
class Deliveries implements PanacheMongoRepositoryBase<StoredDelivery, String>, Indexed, OrganizationData {
    private static final int LISTED = 50;
    private static final int TAKEN_AT_ONCE = 100;

    record Attempted(
            StoredDelivery delivery,
            WebhookAttempt attempt,
            boolean isDelivered,
            @Nullable Instant retryAt) {}

    private final Clock clock;

    Deliveries(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "webhookId", "createdAt"));
        mongoCollection()
                .createIndex(
                        ascending("orgId", "webhookId", "dueAt"),
                        new IndexOptions().partialFilterExpression(exists("dueAt")));
        Expiry.by("expiresAt", mongoCollection());
    }

    void addMissing(List<StoredDelivery> deliveries) {
        var unused = Inserts.missing(mongoCollection(), deliveries);
    }

    /** The latest ones first. */
    List<StoredDelivery> recent(Visibility reader, StoredWebhook webhook) {
        try (MongoCursor<StoredDelivery> found = mongoCollection()
                .find(of(webhook))
                .sort(Sorts.descending("createdAt"))
                .batchSize(LISTED)
                .cursor()) {
            return Streams.stream(found)
                    .filter(delivery -> delivery.isSeenBy(reader))
                    .limit(LISTED)
                    .toList();
        }
    }

    Optional<StoredDelivery> load(Visibility reader, String id) {
        return find(Keys.one(reader.orgId(), id)).firstResultOptional().filter(delivery -> delivery.isSeenBy(reader));
    }

    /** Some of those that are due, longest waiting first. */
    List<StoredDelivery> due(StoredWebhook webhook) {
        return mongoCollection()
                .find(and(of(webhook), lte("dueAt", clock.instant())))
                .sort(Sorts.ascending("dueAt"))
                .limit(TAKEN_AT_ONCE)
                .into(new ArrayList<>());
    }

    Optional<Instant> nextDueAt(StoredWebhook webhook) {
        return Optional.ofNullable(mongoCollection()
                        .find(and(of(webhook), exists("dueAt")))
                        .sort(Sorts.ascending("dueAt"))
                        .first())
                .map(StoredDelivery::dueAt);
    }

    void record(List<Attempted> attempts) {
        if (!attempts.isEmpty()) {
            mongoCollection()
                    .bulkWrite(attempts.stream()
                            .map(one -> new UpdateOneModel<StoredDelivery>(same(one.delivery()), recording(one)))
                            .toList());
        }
    }

    private Bson recording(Attempted outcome) {
        WebhookAttempt attempt = outcome.attempt();
        return combine(
                inc("attempts", 1),
                set("lastAttemptAt", clock.instant()),
                set("isDelivered", outcome.isDelivered()),
                attempt.hasHttpStatus() ? set("httpStatus", attempt.getHttpStatus()) : unset("httpStatus"),
                attempt.hasFailure() ? set("failure", attempt.getFailureValue()) : unset("failure"),
                outcome.retryAt() == null ? unset("dueAt") : set("dueAt", outcome.retryAt()));
    }

    Optional<StoredDelivery> makeDue(StoredDelivery delivery) {
        return Optional.ofNullable(mongoCollection()
                .findOneAndUpdate(
                        same(delivery),
                        combine(set("dueAt", clock.instant()), set("isDelivered", false)),
                        new FindOneAndUpdateOptions().returnDocument(ReturnDocument.AFTER)));
    }

    void giveUpAll(StoredWebhook webhook) {
        mongoCollection().updateMany(and(of(webhook), exists("dueAt")), unset("dueAt"));
    }

    void remove(StoredWebhook webhook, List<StoredDelivery> some) {
        if (!some.isEmpty()) {
            delete(Keys.many(
                    webhook.orgId(), some.stream().map(StoredDelivery::id).toList()));
        }
    }

    void removeAll(StoredWebhook webhook) {
        delete(of(webhook));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    /** A comment's event holds its author's name. */
    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        delete(and(in("orgId", orgIds), eq("actorId", userId)));
    }

    private static Bson of(StoredWebhook webhook) {
        return and(eq("orgId", webhook.orgId()), eq("webhookId", webhook.id()));
    }

    private static Bson same(StoredDelivery delivery) {
        return Keys.one(delivery.orgId(), delivery.id());
    }
}
