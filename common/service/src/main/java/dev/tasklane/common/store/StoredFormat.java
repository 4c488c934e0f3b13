package dev.tasklane.common.store;

import com.mongodb.MongoSocketReadTimeoutException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jboss.logging.Logger;

/** Records which format a database has, and brings it up to date when the service starts. */
@Singleton
class StoredFormat {
    private static final Logger LOG = Logger.getLogger(StoredFormat.class);
    private static final int FIRST = 1;
    static final String COLLECTION = "meta";
    static final Bson RECORD = Filters.eq("_id", "format");
    /** In place of the usual read timeout, which a change of every document outlasts. */
    private static final Duration MIGRATION_STEP_TIMEOUT = Duration.ofHours(1);

    private static final Duration LEASE = Duration.ofSeconds(30);

    private final MongoDatabase database;
    private final MongoCollection<Document> meta;
    private final List<Migration> migrations;
    private final List<Indexed> repositories;
    private final Clock clock;

    StoredFormat(
            MongoDatabase database, @All List<Migration> migrations, @All List<Indexed> repositories, Clock clock) {
        this.database = database;
        this.meta = database.getCollection(COLLECTION);
        this.migrations = migrations.stream()
                .sorted(Comparator.comparingInt(Migration::version))
                .toList();
        this.repositories = repositories;
        this.clock = clock;
    }

    void prepare(@Observes @Priority(0) StartupEvent event) throws InterruptedException {
        int known = migrations.stream().mapToInt(Migration::version).max().orElse(FIRST);
        recordIfNew(known);
        if (stored() > known) {
            throw new IllegalStateException(
                    "Database %s has format %d, but this release knows only up to %d. Run a newer release, or restore a backup."
                            .formatted(database.getName(), stored(), known));
        }
        for (Migration migration : migrations) {
            while (stored() < migration.version()) {
                if (claim(migration)) {
                    run(migration);
                } else {
                    Thread.sleep(200);
                }
            }
        }
        repositories.forEach(this::awaitIndexes);
    }

    /** MongoDB goes on building an index when the read times out, and the next request waits for that same build. */
    private void awaitIndexes(Indexed repository) {
        while (true) {
            try {
                repository.ensureIndexes();
                return;
            } catch (MongoSocketReadTimeoutException stillBuilding) {
                LOG.infof("Waiting for MongoDB to build an index in %s", database.getName());
            }
        }
    }

    private void recordIfNew(int version) {
        try {
            meta.updateOne(RECORD, Updates.setOnInsert("version", version), new UpdateOptions().upsert(true));
        } catch (MongoWriteException e) {
            if (!MongoFailures.isDuplicateKey(e)) {
                throw e;
            }
        }
    }

    private int stored() {
        return Objects.requireNonNull(meta.find(RECORD).first()).getInteger("version");
    }

    private boolean claim(Migration migration) {
        Bson free = Filters.and(
                RECORD,
                Filters.lt("version", migration.version()),
                Filters.not(Filters.gt("leasedUntil", clock.instant())));
        return meta.updateOne(free, newLease()).getModifiedCount() == 1;
    }

    /** The lease is renewed meanwhile, so another replica takes over only if this one dies. */
    private void run(Migration migration) {
        LOG.infof("Migrating %s to format %d", database.getName(), migration.version());
        Bson unfinished = Filters.and(RECORD, Filters.lt("version", migration.version()));
        ScheduledExecutorService renewal = Executors.newSingleThreadScheduledExecutor();
        try {
            long period = LEASE.dividedBy(3).toMillis();
            var unused = renewal.scheduleAtFixedRate(
                    () -> meta.updateOne(unfinished, newLease()), period, period, TimeUnit.MILLISECONDS);
            migration.run(database.withTimeout(MIGRATION_STEP_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS));
            meta.updateOne(
                    unfinished,
                    Updates.combine(Updates.set("version", migration.version()), Updates.unset("leasedUntil")));
        } finally {
            renewal.shutdownNow();
        }
    }

    private Bson newLease() {
        return Updates.set("leasedUntil", clock.instant().plus(LEASE));
    }
}
