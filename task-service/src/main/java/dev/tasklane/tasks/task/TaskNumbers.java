package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.virtual.threads.VirtualThreads;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;
import org.jboss.logging.Logger;

/**
 * Hands out the numbers of tasks. They count up in each organization, and one whose task is never stored is a gap.
 *
 * <p>Raising the counter is a durable write, which takes as long as storing the task. So when an organization creates
 * several tasks at the same moment, more numbers are reserved ahead. A second later, the unused ones are given back.
 */
@ApplicationScoped
public class TaskNumbers implements PanacheMongoRepositoryBase<TaskNumbers.Counter, String>, OrganizationData {
    static final String COLLECTION = "task_numbers";

    private static final Logger LOG = Logger.getLogger(TaskNumbers.class);
    private static final int SPARES_FOR_EACH_WAITING_TASK = 16;
    private static final Duration SPARES_KEPT = Duration.ofSeconds(1);

    @MongoEntity(collection = COLLECTION)
    public record Counter(@BsonId String key, String orgId, long last) {}

    private final Multiset<String> waitingOrgIds = ConcurrentHashMultiset.create();
    private final Map<String, SpareNumbers> sparesByOrgId = new ConcurrentHashMap<>();
    private final Executor afterSparesExpire;

    /** An organization's draws take turns, or each would reserve spares above the other's and leave those a gap. */
    private final TaskLocks locks = new TaskLocks();

    TaskNumbers(@VirtualThreads ExecutorService threads) {
        this.afterSparesExpire =
                CompletableFuture.delayedExecutor(SPARES_KEPT.toMillis(), TimeUnit.MILLISECONDS, threads);
    }

    public long next(Visibility visibility) {
        return takeSpare(visibility.orgId()).orElseGet(() -> draw(visibility.orgId()));
    }

    /** For an import that wants to keep its numbers: those above the answer, up to {@code highest}, are now its own. */
    public long reserveUpTo(Visibility visibility, long highest) {
        return lastBefore(mongoCollection(), visibility.orgId(), Updates.max("last", highest));
    }

    /** Reserves so many, and gives the first. */
    public long reserve(Visibility visibility, int count) {
        return reserve(mongoCollection(), visibility.orgId(), count);
    }

    static long reserve(MongoCollection<Counter> counters, String orgId, int count) {
        return lastBefore(counters, orgId, inc("last", (long) count)) + 1;
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("_id", orgIds));
    }

    private long draw(String orgId) {
        waitingOrgIds.add(orgId);
        try {
            // The draw before may have reserved spares while this one waited.
            return locks.holding(orgId, COLLECTION, () -> takeSpare(orgId).orElseGet(() -> reserveWithSpares(orgId)));
        } finally {
            waitingOrgIds.remove(orgId);
        }
    }

    private long reserveWithSpares(String orgId) {
        int spares = (waitingOrgIds.count(orgId) - 1) * SPARES_FOR_EACH_WAITING_TASK;
        long first = reserve(mongoCollection(), orgId, 1 + spares);
        if (spares > 0) {
            keep(orgId, new SpareNumbers(first + 1, first + spares));
        }
        return first;
    }

    private OptionalLong takeSpare(String orgId) {
        SpareNumbers spares = sparesByOrgId.get(orgId);
        return spares == null ? OptionalLong.empty() : spares.take();
    }

    private void keep(String orgId, SpareNumbers spares) {
        sparesByOrgId.put(orgId, spares);
        afterSparesExpire.execute(() -> {
            try {
                locks.runHolding(orgId, COLLECTION, () -> giveBack(orgId, spares));
            } catch (MongoException | TasklaneException unavailable) {
                LOG.debug("Spare task numbers stay a gap", unavailable);
            } finally {
                sparesByOrgId.remove(orgId, spares);
            }
        });
    }

    /** If higher numbers have been reserved meanwhile, those that are left stay a gap. */
    private void giveBack(String orgId, SpareNumbers spares) {
        spares.close()
                .ifPresent(first -> mongoCollection()
                        .updateOne(and(eq(orgId), eq("last", spares.last())), Updates.set("last", first - 1)));
    }

    private static long lastBefore(MongoCollection<Counter> counters, String orgId, Bson update) {
        Counter before = counters.findOneAndUpdate(
                eq(orgId),
                combine(update, Updates.setOnInsert("orgId", orgId)),
                new FindOneAndUpdateOptions().upsert(true));
        return before == null ? 0 : before.last();
    }
}
