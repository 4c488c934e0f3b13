package dev.tasklane.common.queue;

import com.google.common.base.Suppliers;
import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Accumulators;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Filters;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.bson.Document;
import org.bson.conversions.Bson;

/** How far behind a queue is. Read from MongoDB at each scrape, so every replica reports the same. */
final class Backlog implements MeterBinder {
    /** So that a scrape still succeeds while MongoDB is down. */
    private static final Duration COUNT_TIMEOUT = Duration.ofSeconds(1);

    private static final Duration KEEP_READING = Duration.ofSeconds(5);
    private static final Reading UNKNOWN = new Reading(Double.NaN, Double.NaN, Double.NaN);

    record Reading(double waiting, double oldestSeconds, double parked) {}

    /** Shared by a service's queues, whose timeouts would otherwise add up to more than a scrape may take. */
    static final class Outage {
        private volatile Instant until = Instant.MIN;
    }

    private final MongoCollection<Document> jobs;
    private final String name;
    private final Outage outage;
    private final Clock clock;

    Backlog(MongoDatabase database, String name, Outage outage, Clock clock) {
        this.jobs = database.getCollection(name).withTimeout(COUNT_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        this.name = name;
        this.outage = outage;
        this.clock = clock;
    }

    @Override
    public void bindTo(MeterRegistry meters) {
        Supplier<Reading> reading = Suppliers.memoizeWithExpiration(this::read, KEEP_READING);
        gauge(
                "waiting",
                "Jobs that are due, in hand or to be retried",
                () -> reading.get().waiting(),
                meters);
        gauge(
                "oldest.seconds",
                "How long the oldest of them has waited",
                () -> reading.get().oldestSeconds(),
                meters);
        gauge("parked", "Jobs that were given up", () -> reading.get().parked(), meters);
    }

    Reading read() {
        Instant now = clock.instant();
        if (now.isBefore(outage.until)) {
            return UNKNOWN;
        }
        try {
            Document waiting = jobs.aggregate(List.of(
                            Aggregates.match(waitingAt(now)),
                            Aggregates.group(
                                    null,
                                    Accumulators.sum("count", 1),
                                    Accumulators.min(
                                            "since", new Document("$ifNull", List.of("$firstTriedAt", "$dueAt"))))))
                    .first();
            long parked = jobs.countDocuments(Filters.exists("parkedAt"));
            return waiting == null
                    ? new Reading(0, 0, (double) parked)
                    : new Reading(
                            waiting.getInteger("count"),
                            (double) waiting.getDate("since").toInstant().until(now, ChronoUnit.SECONDS),
                            (double) parked);
        } catch (MongoException unknown) {
            outage.until = clock.instant().plus(KEEP_READING);
            return UNKNOWN;
        }
    }

    /** A reminder for next week is not late, and the bound on {@code dueAt} keeps all such out of the scan. */
    private static Bson waitingAt(Instant now) {
        return Filters.and(
                Filters.lte("dueAt", now.plus(WorkQueue.MAX_BACKOFF)),
                Filters.or(Filters.lte("dueAt", now), Filters.exists("firstTriedAt")));
    }

    private void gauge(String what, String description, Supplier<Number> value, MeterRegistry meters) {
        Gauge.builder("tasklane.queue." + what, value)
                .description(description)
                .tag("queue", name)
                .register(meters);
    }
}
