package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Filters.or;

import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.Field;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.changestream.ChangeStreamDocument;
import com.mongodb.client.model.changestream.FullDocument;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bson.BsonArray;
import org.bson.BsonDocument;
import org.bson.BsonString;
import org.bson.codecs.DecoderContext;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** MongoDB's stream of the changes to tasks and projects, and of requests to reload, for all organizations. */
@Singleton
public class WorkChanges {
    private static final int MAX_AT_ONCE = 500;
    private static final String MOVED_FROM = "updateDescription.updatedFields." + TaskDocument.MOVED_FROM;

    private static final List<Bson> PIPELINE = List.of(
            Aggregates.match(and(
                    in("ns.coll", "tasks", "projects", Reloads.COLLECTION),
                    or(
                            // Relaying a task's events updates it too, but leaves its version alone.
                            and(
                                    eq("operationType", "update"),
                                    or(
                                            ne("ns.coll", "tasks"),
                                            Filters.exists(
                                                    "updateDescription.updatedFields." + TaskFields.VERSION.path()))),
                            and(eq("operationType", "insert"), ne("fullDocument." + TaskDocument.IMPORTED, true))))),
            Aggregates.addFields(new Field<>("fullDocument.leftProjectId", "$" + MOVED_FROM)),
            Aggregates.project(Projections.exclude(Stream.concat(
                            Stream.of("updateDescription"),
                            Stream.of(
                                            TaskOutbox.EVENTS,
                                            TaskDocument.COMMENT_WORDS,
                                            TaskDocument.WORDS,
                                            TaskDocument.SEEN,
                                            TaskDocument.ACTIVITY,
                                            TaskDocument.SORT_NAME)
                                    .map(path -> "fullDocument." + path))
                    .toList())));

    /** One change. Whoever passes it on must check who may see it. */
    public sealed interface Change {
        String orgId();
    }

    /**
     * A change to a task.
     *
     * @param task as it is now, which may be later than this change
     * @param leftProjectId the project, or the inbox, that this change moved it out of
     */
    public record TaskChange(
            String orgId, Task task, @Nullable String leftProjectId) implements Change {}

    public record ProjectChange(String orgId, String projectId) implements Change {}

    /**
     * A request to reload.
     *
     * @param projectIds those that are affected. A replica of format 1 names none, which means all. */
    public record Reload(String orgId, List<String> projectIds) implements Change {}

    /** One of the small lists has changed, for those whom the request names. */
    public record TopicChange(String orgId, Topic topic, Reloads.Audience audience) implements Change {}

    private final MongoDatabase database;

    WorkChanges(MongoDatabase database) {
        this.database = database;
    }

    /** {@link Cursor#next} waits that long for a change. */
    public Cursor open(Duration maxWait) {
        return new Cursor(database.watch(PIPELINE, BsonDocument.class)
                .fullDocument(FullDocument.UPDATE_LOOKUP)
                .maxAwaitTime(maxWait.toMillis(), TimeUnit.MILLISECONDS)
                .cursor());
    }

    public final class Cursor implements AutoCloseable {
        private final MongoCursor<ChangeStreamDocument<BsonDocument>> events;

        private Cursor(MongoCursor<ChangeStreamDocument<BsonDocument>> events) {
            this.events = events;
        }

        /** The changes that have arrived, in order, of the organizations that are wanted. There may be none. */
        public List<Change> next(Predicate<String> isWanted) {
            List<Change> changes = new ArrayList<>();
            var event = events.tryNext();
            for (int read = 1; event != null; read++) {
                BsonDocument document = event.getFullDocument();
                // Without an organization, the document has been removed for good since.
                if (document != null
                        && document.get("orgId") instanceof BsonString orgId
                        && isWanted.test(orgId.getValue())) {
                    changes.add(decode(
                            Objects.requireNonNull(event.getNamespace()).getCollectionName(),
                            orgId.getValue(),
                            document));
                }
                event = read < MAX_AT_ONCE && events.available() > 0 ? events.next() : null;
            }
            return changes;
        }

        @Override
        public void close() {
            events.close();
        }
    }

    private Change decode(String collection, String orgId, BsonDocument document) {
        return switch (collection) {
            case "tasks" ->
                new TaskChange(
                        orgId,
                        decode(document, StoredTask.class).task(),
                        document.get("leftProjectId") instanceof BsonString left ? left.getValue() : null);
            case "projects" -> new ProjectChange(orgId, document.getString("id").getValue());
            default -> reloadOf(orgId, document);
        };
    }

    private Change reloadOf(String orgId, BsonDocument request) {
        if (request.get("audience") instanceof BsonDocument audience) {
            return new TopicChange(
                    orgId,
                    Objects.requireNonNullElse(
                            Topic.forNumber(request.getInt32("topic").getValue()), Topic.TOPIC_UNSPECIFIED),
                    decode(audience, Reloads.Audience.class));
        }
        return new Reload(
                orgId,
                request.getArray("projectIds", new BsonArray()).stream()
                        .map(id -> id.asString().getValue())
                        .toList());
    }

    private <T> T decode(BsonDocument document, Class<T> type) {
        return database.getCodecRegistry()
                .get(type)
                .decode(document.asBsonReader(), DecoderContext.builder().build());
    }
}
