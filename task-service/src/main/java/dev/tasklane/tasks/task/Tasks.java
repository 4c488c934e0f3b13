package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.ne;

import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.InsertManyOptions;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import dev.tasklane.common.store.Batcher;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.bson.BsonDocument;
import org.bson.BsonDocumentWrapper;
import org.bson.BsonValue;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.codecs.configuration.CodecRegistries;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The stored tasks. Reads and writes of single tasks go in batches, whatever their organizations. */
@ApplicationScoped
public class Tasks implements PanacheMongoRepositoryBase<StoredTask, String>, Indexed {
    private static final Bson EDITABLE = Projections.exclude("words");

    private record Address(String orgId, String id) {}

    private final Batcher<Address, Optional<TaskView>> viewing = new Batcher<>(addresses -> find(
            views(),
            TaskView.ALL_FIELDS,
            addresses,
            view -> new Address(view.task().getOrgId(), view.task().getId())));
    private final Batcher<Address, Optional<StoredTask>> loading = new Batcher<>(
            addresses -> find(stored(), EDITABLE, addresses, task -> new Address(task.orgId(), task.id())));
    private final Batcher<RawBsonDocument, WriteOutcome> adding = new Batcher<>(this::insert);
    private final Batcher<UpdateOneModel<StoredTask>, WriteOutcome> changing = new Batcher<>(this::update);

    private @Nullable MongoCollection<StoredTask> stored;
    private @Nullable MongoCollection<TaskView> views;

    @Override
    public void ensureIndexes() {
        stored().createIndexes(
                        Arrays.stream(TaskIndex.values()).map(TaskIndex::model).toList());
    }

    /** Kept, because Panache looks the collection up anew on every call. */
    public MongoCollection<StoredTask> stored() {
        if (stored == null) {
            stored = mongoCollection();
        }
        return stored;
    }

    public MongoCollection<TaskView> views() {
        if (views == null) {
            views = stored().withDocumentClass(TaskView.class)
                    .withCodecRegistry(CodecRegistries.fromRegistries(
                            CodecRegistries.fromCodecs(TaskView.CODEC), stored().getCodecRegistry()));
        }
        return views;
    }

    /** In the trash too. */
    public Optional<Task> view(String orgId, String id) {
        return Keys.isId(id) ? viewing.call(new Address(orgId, id)).map(TaskView::task) : Optional.empty();
    }

    /** In the trash too. */
    public Optional<StoredTask> load(String orgId, String id) {
        return Keys.isId(id) ? loading.call(new Address(orgId, id)) : Optional.empty();
    }

    /** Fails as {@code insertOne} would. */
    public Task add(StoredTask task) {
        RawBsonDocument encoded =
                new RawBsonDocument(task, stored().getCodecRegistry().get(StoredTask.class));
        adding.call(encoded).orThrow();
        return TaskView.of(encoded).task();
    }

    public Task viewOf(StoredTask task) {
        return viewOf(task, Map.of());
    }

    /** The task as it is with these stored fields replaced, or removed where they are null. */
    Task viewOf(StoredTask task, Map<String, @Nullable Object> changes) {
        BsonDocument changed = encode(task);
        changed.putAll(encode(new Document(changes)));
        changed.values().removeIf(BsonValue::isNull);
        return TaskView.of(changed).task();
    }

    /** False if someone else has changed the task since it was loaded. */
    boolean change(ClientSession session, StoredTask loaded, Bson update) {
        return stored().updateOne(session, unchanged(loaded), update, byId()).getMatchedCount() == 1;
    }

    /**
     * True if the update was made. False if it may not have been, because someone else has changed this task, or another
     * of its batch, since it was loaded: MongoDB says only how many of a batch matched.
     */
    boolean change(StoredTask loaded, Bson update) {
        return changing.call(new UpdateOneModel<>(unchanged(loaded), update, byId()))
                .orThrow()
                .isCertain();
    }

    /** The position of the first other card in the column below the given one, or below none. */
    public Optional<String> positionBelow(StoredTask moving, TaskStatus column, @Nullable String above) {
        return Optional.ofNullable(views().find(and(
                                eq("orgId", moving.orgId()),
                                eq("projectId", moving.projectId()),
                                eq("trashed", false),
                                eq("status", column.getNumber()),
                                gt("position", above == null ? "" : above),
                                ne("_id", moving.key())))
                        .hintString(TaskIndex.BY_COLUMN.hint())
                        .sort(Sorts.ascending("position"))
                        .projection(Projections.include("position"))
                        .first())
                .map(below -> below.task().getPosition());
    }

    private static <T> List<Optional<T>> find(
            MongoCollection<T> collection, Bson fields, List<Address> addresses, Function<T, Address> addressOf) {
        Set<String> orgIds = new HashSet<>();
        Set<String> keys = new HashSet<>();
        for (Address address : addresses) {
            orgIds.add(address.orgId());
            keys.add(Keys.of(address.orgId(), address.id()));
        }
        Map<Address, T> found = new HashMap<>();
        collection
                .find(new Document("orgId", new Document("$in", orgIds)).append("_id", new Document("$in", keys)))
                .hintString(Keys.BY_ID)
                .projection(fields)
                .forEach(task -> found.put(addressOf.apply(task), task));
        return addresses.stream()
                .map(address -> Optional.ofNullable(found.get(address)))
                .toList();
    }

    private List<WriteOutcome> insert(List<RawBsonDocument> tasks) {
        return WriteOutcome.each(tasks.size(), () -> {
            stored().withDocumentClass(RawBsonDocument.class).insertMany(tasks, new InsertManyOptions().ordered(false));
            return tasks.size();
        });
    }

    private List<WriteOutcome> update(List<UpdateOneModel<StoredTask>> updates) {
        return WriteOutcome.each(
                updates.size(),
                () -> stored().bulkWrite(updates, new BulkWriteOptions().ordered(false))
                        .getMatchedCount());
    }

    private BsonDocument encode(Object value) {
        return BsonDocumentWrapper.asBsonDocument(value, stored().getCodecRegistry());
    }

    private static Bson unchanged(StoredTask loaded) {
        return and(Keys.one(loaded.orgId(), loaded.id()), eq("version", loaded.version()));
    }

    private static UpdateOptions byId() {
        return new UpdateOptions().hintString(Keys.BY_ID);
    }
}
