package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;

import com.google.protobuf.InvalidProtocolBufferException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOptions;
import com.mongodb.client.model.Updates;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.bson.BsonArray;
import org.bson.BsonBinary;
import org.bson.BsonDocument;
import org.bson.BsonString;
import org.bson.RawBsonDocument;
import org.bson.codecs.BsonDocumentCodec;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Events that wait in their tasks. An edit records its event in the task's own document, so that it stays one atomic
 * write. The event is relayed afterwards, and only then removed.
 */
@Singleton
public class TaskOutbox {
    static final String EVENTS = "events";
    static final String EVENT_ID = EVENTS + ".id";
    public static final int TASKS_AT_ONCE = 200;

    private final MongoCollection<BsonDocument> tasks;

    TaskOutbox(MongoDatabase database) {
        this.tasks = database.getCollection("tasks", BsonDocument.class);
    }

    /**
     * Hands events to the relay, with their organization's id, and removes them if that returns. It goes through the
     * organizations once and takes one read's worth at most of each, so a large backlog holds up no other.
     *
     * @return how many tasks had any
     */
    public int relayRound(BiConsumer<String, List<WorkEvent>> relay) {
        String lastOrgId = "";
        int count = 0;
        List<BsonDocument> found;
        do {
            found = someWithEventsAfter(lastOrgId);
            count += found.size();
            Map<String, List<WorkEvent>> byOrganization = new LinkedHashMap<>();
            for (BsonDocument task : found) {
                lastOrgId = task.getString("orgId").getValue();
                List<WorkEvent> events = byOrganization.computeIfAbsent(lastOrgId, first -> new ArrayList<>());
                task.getArray(EVENTS)
                        .forEach(entry -> events.add(
                                decode(entry.asDocument().getBinary("bytes").getData())));
            }
            byOrganization.forEach((orgId, events) -> {
                relay.accept(orgId, events);
                remove(orgId, events);
            });
        } while (found.size() == TASKS_AT_ONCE);
        return count;
    }

    private List<BsonDocument> someWithEventsAfter(String orgId) {
        return tasks.find(and(gt("orgId", orgId), exists(EVENT_ID)))
                .hintString(TaskIndex.WITH_EVENTS.hint())
                .sort(Sorts.ascending("orgId"))
                .projection(Projections.include("orgId", EVENTS))
                .limit(TASKS_AT_ONCE)
                .into(new ArrayList<>());
    }

    private void remove(String orgId, List<WorkEvent> events) {
        tasks.updateMany(
                Keys.many(
                        orgId,
                        events.stream()
                                .map(event -> event.getTask().getId())
                                .distinct()
                                .toList()),
                Updates.pull(
                        EVENTS, in("id", events.stream().map(WorkEvent::getId).toList())),
                new UpdateOptions().hintString(Keys.BY_ID));
    }

    public static WorkEvent decode(byte[] stored) {
        try {
            return WorkEvent.parseFrom(stored);
        } catch (InvalidProtocolBufferException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The update, so that it records the event too. */
    static Bson recording(@Nullable WorkEvent event, Bson update) {
        return event == null ? update : Updates.combine(update, Updates.push(EVENTS, entry(event)));
    }

    /** The document of a new task, with the event in it. */
    static RawBsonDocument recording(@Nullable WorkEvent event, RawBsonDocument task) {
        if (event == null) {
            return task;
        }
        BsonDocumentCodec codec = new BsonDocumentCodec();
        return new RawBsonDocument(task.decode(codec).append(EVENTS, new BsonArray(List.of(entry(event)))), codec);
    }

    private static BsonDocument entry(WorkEvent event) {
        return new BsonDocument("id", new BsonString(event.getId()))
                .append("bytes", new BsonBinary(event.toByteArray()));
    }
}
