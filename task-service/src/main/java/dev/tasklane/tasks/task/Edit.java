package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.Updates;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** Collects the changes to one task, to be written at once. A value that is the same as before is no change. */
public final class Edit {
    private static final int REMEMBERED = 200;

    private final StoredTask task;
    private final String actorId;
    private final long now;
    private final Map<String, @Nullable Object> updates = new LinkedHashMap<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Long> seen = new ArrayList<>();
    private final List<BiConsumer<ClientSession, Task>> followUps = new ArrayList<>();

    Edit(StoredTask task, String actorId, long now) {
        this.task = task;
        this.actorId = actorId;
        this.now = now;
    }

    /** The task before this edit. */
    public StoredTask task() {
        return task;
    }

    public String actorId() {
        return actorId;
    }

    public long now() {
        return now;
    }

    /** Records an event if the two differ, and says whether they do. The field is named as in the public API. */
    public boolean changes(String field, @Nullable Object from, @Nullable Object to) {
        boolean differs = !Objects.equals(from, to);
        if (differs) {
            record(field, from == null ? null : from.toString(), to == null ? null : to.toString());
        }
        return differs;
    }

    public void record(String field, @Nullable String from, @Nullable String to) {
        events.add(new Event(actorId, now, field, from, to));
    }

    /** Null removes the stored field. */
    public void store(String field, @Nullable Object value) {
        updates.put(field, value);
    }

    /** Runs with the changed task, in one transaction with the change. */
    public void then(BiConsumer<ClientSession, Task> followUp) {
        followUps.add(followUp);
    }

    public boolean hasSeen(String kind, String id) {
        return task.seen().contains(hash(kind, id));
    }

    public void markSeen(String kind, String id) {
        seen.add(hash(kind, id));
    }

    boolean isEmpty() {
        return updates.isEmpty() && seen.isEmpty() && followUps.isEmpty();
    }

    List<BiConsumer<ClientSession, Task>> followUps() {
        return followUps;
    }

    /** The stored fields that get a new value, or none, leaving aside the lists that only grow. */
    Map<String, @Nullable Object> newValues() {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(updates);
        values.put("version", task.version() + 1);
        values.put("updatedAt", Math.max(now, task.updatedAt()));
        return values;
    }

    Bson toUpdate(int archivedEvents) {
        List<Bson> all = new ArrayList<>();
        newValues().forEach((field, value) -> all.add(value == null ? unset(field) : set(field, value)));
        all.add(Updates.pushEach(
                "activity",
                events,
                new PushOptions().slice(-(task.activity().size() + events.size() - archivedEvents))));
        if (archivedEvents > 0) {
            all.add(inc("olderActivity", archivedEvents));
        }
        if (!seen.isEmpty()) {
            all.add(Updates.pushEach("seen", seen, new PushOptions().slice(-REMEMBERED)));
        }
        return combine(all);
    }

    private static long hash(String kind, String id) {
        return HexFormat.fromHexDigitsToLong(Keys.derived(kind, id), 0, 16);
    }
}
