package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.store.Batcher;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.virtual.threads.VirtualThreads;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

    private final Batcher<String, Long> drawing = new Batcher<>(this::drawFor);
    private final Map<String, SpareNumbers> sparesByOrgId = new ConcurrentHashMap<>();
    private final Executor afterSparesExpire;

    /** An organization's draws take turns, or each would reserve spares above the other's and leave those a gap. */
    private final TaskLocks locks = new TaskLocks();

    TaskNumbers(@VirtualThreads ExecutorService threads) {
        this.afterSparesExpire =
                CompletableFuture.delayedExecutor(SPARES_KEPT.toMillis(), TimeUnit.MILLISECONDS, threads);
    }

    public long next(Visibility visibility) {
        return takeSpare(visibility.orgId()).orElseGet(() -> drawing.call(visibility.orgId()));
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
        Map<String, Iterator<Long>> drawn = new HashMap<>();
        for (String orgId : Set.copyOf(orgIds)) {
            int count = Collections.frequency(orgIds, orgId);
            drawn.put(
                    orgId,
                    locks.holding(orgId, COLLECTION, () -> draw(orgId, count)).iterator());
        }
        return orgIds.stream()
                .map(orgId -> Objects.requireNonNull(drawn.get(orgId)).next())
                .toList();
    }

    /** Begins with the spares, which the batch before may have reserved while this one gathered. */
    private List<Long> draw(String orgId, int count) {
        List<Long> numbers = new ArrayList<>();
        IntStream.range(0, count).forEach(waiting -> takeSpare(orgId).ifPresent(numbers::add));
        int missing = count - numbers.size();
        if (missing > 0) {
            int ahead = count == 1 ? 0 : count * SPARES_FOR_EACH_WAITING_TASK;
            long first = reserve(orgId, missing + ahead);
            LongStream.range(first, first + missing).forEach(numbers::add);
            if (ahead > 0) {
                keep(orgId, new SpareNumbers(first + missing, first + missing + ahead - 1));
            }
        }
        return numbers;
    }

    private OptionalLong takeSpare(String orgId) {
        SpareNumbers spares = sparesByOrgId.get(orgId);
        return spares == null ? OptionalLong.empty() : spares.take();
    }

    private void keep(String orgId, SpareNumbers spares) {
        sparesByOrgId.put(orgId, spares);
        afterSparesExpire.execute(() -> {
            try {
                var unused = locks.holding(orgId, COLLECTION, () -> giveBack(orgId, spares));
            } catch (MongoException | TasklaneException unavailable) {
                sparesByOrgId.remove(orgId, spares);
                LOG.debug("Spare task numbers stay a gap", unavailable);
            }
        });
    }

    /** False if none is left, or if higher numbers have been reserved meanwhile, which makes these a gap. */
    private boolean giveBack(String orgId, SpareNumbers spares) {
        sparesByOrgId.remove(orgId, spares);
        OptionalLong first = spares.close();
        return first.isPresent()
                && mongoCollection()
                                .updateOne(
                                        and(eq(orgId), eq("last", spares.last())),
                                        Updates.set("last", first.getAsLong() - 1))
                                .getMatchedCount()
                        == 1;
    }

    private static long lastBefore(MongoCollection<Counter> counters, String orgId, Bson update) {
        Counter before = counters.findOneAndUpdate(
                eq(orgId),
                combine(update, Updates.setOnInsert("orgId", orgId)),
                new FindOneAndUpdateOptions().upsert(true));
        return before == null ? 0 : before.last();
    }
}
