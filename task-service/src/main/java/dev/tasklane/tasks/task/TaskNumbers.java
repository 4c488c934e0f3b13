package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.store.Batcher;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;

/** Hands out the numbers of tasks. They count up in each organization, and one whose task is never stored is a gap. */
@ApplicationScoped
public class TaskNumbers implements PanacheMongoRepositoryBase<TaskNumbers.Counter, String>, OrganizationData {
    static final String COLLECTION = "task_numbers";

    @MongoEntity(collection = COLLECTION)
    public record Counter(@BsonId String key, String orgId, long last) {}

    private final Batcher<String, Long> drawing = new Batcher<>(this::drawFor);

    public long next(Visibility visibility) {
        return drawing.call(visibility.orgId());
    }

    /** For an import that wants to keep its numbers: those above the answer, up to {@code highest}, are now its own. */
    public long reserveUpTo(Visibility visibility, long highest) {
        return lastBefore(mongoCollection(), visibility.orgId(), Updates.max("last", highest));
    }

    /** Reserves so many, and gives the first. */
    long reserve(String orgId, int count) {
        return reserve(mongoCollection(), orgId, count);
    }

    static long reserve(MongoCollection<Counter> counters, String orgId, int count) {
        return lastBefore(counters, orgId, inc("last", (long) count)) + 1;
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("_id", orgIds));
    }

    private List<Long> drawFor(List<String> orgIds) {
        Map<String, AtomicLong> next = new HashMap<>();
        orgIds.stream()
                .distinct()
                .forEach(orgId ->
                        next.put(orgId, new AtomicLong(reserve(orgId, Collections.frequency(orgIds, orgId)))));
        return orgIds.stream()
                .map(orgId -> Objects.requireNonNull(next.get(orgId)).getAndIncrement())
                .toList();
    }

    private static long lastBefore(MongoCollection<Counter> counters, String orgId, Bson update) {
        Counter before = counters.findOneAndUpdate(
                eq(orgId),
                combine(update, Updates.setOnInsert("orgId", orgId)),
                new FindOneAndUpdateOptions().upsert(true));
        return before == null ? 0 : before.last();
    }
}
