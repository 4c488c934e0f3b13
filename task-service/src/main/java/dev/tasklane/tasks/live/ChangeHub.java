package dev.tasklane.tasks.live;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Filters.or;

import com.google.protobuf.Empty;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.changestream.ChangeStreamDocument;
import com.mongodb.client.model.changestream.FullDocument;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.thread.Loops;
import dev.tasklane.proto.Change;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.task.TaskView;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.codecs.DecoderContext;
import org.bson.conversions.Bson;

/** Follows one change stream for the whole process, while anyone is watching, and fans it out by organization. */
@Singleton
class ChangeHub {
    private static final Duration BEAT = Duration.ofSeconds(1);
    private static final Change HEARTBEAT =
            Change.newBuilder().setHeartbeat(Empty.getDefaultInstance()).build();
    private static final List<Bson> PIPELINE = List.of(
            Aggregates.match(and(
                    in("ns.coll", "tasks", "projects", Reloads.COLLECTION),
                    or(
                            eq("operationType", "update"),
                            and(eq("operationType", "insert"), ne("fullDocument.imported", true))))),
            Aggregates.project(Projections.exclude(Stream.concat(
                            Stream.of("updateDescription"),
                            TaskView.INTERNAL.stream().map(field -> "fullDocument." + field))
                    .toList())));

    private enum State {
        IDLE,
        OPENING,
        OPEN
    }

    private final Map<String, Set<Watcher>> byOrganization = new HashMap<>();
    private final MongoDatabase database;
    private final LatestWrites latestWrites;
    private final Loops loops;

    private State state = State.IDLE;

    ChangeHub(MongoDatabase database, LatestWrites latestWrites, Loops loops) {
        this.database = database;
        this.latestWrites = latestWrites;
        this.loops = loops;
    }

    synchronized void watch(String orgId, Downstream<Change> stream) {
        Watcher watcher = new Watcher(stream);
        byOrganization.computeIfAbsent(orgId, none -> new HashSet<>()).add(watcher);
        stream.onClose(() -> forget(orgId, watcher));
        if (state == State.OPEN) {
            watcher.send(Watcher.READY);
        } else if (state == State.IDLE) {
            state = State.OPENING;
            loops.start("changes", this::follow);
        }
    }

    private synchronized void forget(String orgId, Watcher watcher) {
        byOrganization.computeIfPresent(
                orgId, (same, watchers) -> watchers.remove(watcher) && watchers.isEmpty() ? null : watchers);
    }

    private void follow(Loops.Pulse pulse) {
        try (var changes = database.watch(PIPELINE, BsonDocument.class)
                .fullDocument(FullDocument.UPDATE_LOOKUP)
                .maxAwaitTime(BEAT.toMillis(), TimeUnit.MILLISECONDS)
                .cursor()) {
            // So that the reload which follows `ready` holds all that came before this stream.
            latestWrites.await();
            // The heartbeat comes from this loop, so that it stops if the loop hangs.
            for (long nextBeat = System.nanoTime(); ; ) {
                if (System.nanoTime() - nextBeat >= 0) {
                    nextBeat = System.nanoTime() + BEAT.toNanos();
                    pulse.beat();
                    List<Watcher> all = keepOpenFor();
                    if (all.isEmpty()) {
                        return;
                    }
                    all.forEach(watcher -> watcher.send(HEARTBEAT));
                }
                Optional.ofNullable(changes.tryNext()).ifPresent(this::publish);
            }
        } catch (RuntimeException failure) {
            // Gateways open their streams again, and each begins with `ready`.
            giveUp().forEach(watcher -> watcher.fail(failure));
        }
    }

    private synchronized List<Watcher> keepOpenFor() {
        state = byOrganization.isEmpty() ? State.IDLE : State.OPEN;
        return byOrganization.values().stream().flatMap(Set::stream).toList();
    }

    private synchronized List<Watcher> giveUp() {
        List<Watcher> all = keepOpenFor();
        byOrganization.clear();
        state = State.IDLE;
        return all;
    }

    private synchronized List<Watcher> watchersOf(String orgId) {
        return List.copyOf(byOrganization.getOrDefault(orgId, Set.of()));
    }

    private void publish(ChangeStreamDocument<BsonDocument> event) {
        BsonDocument document = event.getFullDocument();
        // Without a document, it has been removed for good since.
        List<Watcher> watchers = document == null
                ? List.of()
                : watchersOf(document.getString("orgId").getValue());
        if (document == null || watchers.isEmpty()) {
            return;
        }
        Change change =
                switch (Objects.requireNonNull(event.getNamespace()).getCollectionName()) {
                    case "tasks" ->
                        Change.newBuilder()
                                .setTask(TaskView.of(document).task())
                                .build();
                    case "projects" ->
                        Change.newBuilder()
                                .setProject(project(document).toProto())
                                .build();
                    default -> Watcher.READY;
                };
        watchers.forEach(watcher -> watcher.send(change));
    }

    private StoredProject project(BsonDocument document) {
        return database.getCodecRegistry()
                .get(StoredProject.class)
                .decode(document.asBsonReader(), DecoderContext.builder().build());
    }
}
