package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.in;
import static dev.tasklane.tasks.task.TaskFields.DELETED_AT;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.ORG_ID;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.VERSION;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.mongodb.client.ClientSession;
import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.CountOptions;
import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.UpdateOptions;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Inserts;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** The stored tasks. Every read needs a {@link Visibility}, and every write comes from {@link TaskWriter}. */
@ApplicationScoped
public class Tasks implements PanacheMongoRepositoryBase<StoredTask, String>, Indexed, OrganizationData {
    private static final int REMOVED_AT_ONCE = 200;
    private static final Bson IDS_AND_PROJECT = TaskDocument.projection(List.of(), List.of(PROJECT_ID));

    /** Kept, because Panache looks the collection up anew on every call. */
    private final Supplier<MongoCollection<StoredTask>> collection = Suppliers.memoize(this::mongoCollection);

    private final Supplier<TaskBatches> batches = Suppliers.memoize(() -> new TaskBatches(collection.get()));

    @Override
    public void ensureIndexes() {
        collection
                .get()
                .createIndexes(
                        Arrays.stream(TaskIndex.values()).map(TaskIndex::model).toList());
    }

    /** In the trash too. */
    public Optional<Task> view(Visibility visibility, String id) {
        return batches.get()
                .view(visibility.orgId(), id)
                .filter(task -> visibility.sees(task.projectId()))
                .map(StoredTask::task);
    }

    /** In the trash too. */
    public Optional<StoredTask> load(Visibility visibility, String id) {
        return batches.get().load(visibility.orgId(), id).filter(task -> visibility.sees(task.projectId()));
    }

    /** The same for several, in no order. */
    public List<StoredTask> load(Visibility visibility, Collection<String> ids) {
        return byIds(visibility, ids, TaskBatches.FOR_AN_EDIT).stream()
                .filter(task -> visibility.sees(task.projectId()))
                .toList();
    }

    /** To be given its order, limit and projection. */
    public FindIterable<StoredTask> scan(Visibility visibility, Scan scan) {
        return collection.get().find(visible(visibility, scan)).hintString(scan.index());
    }

    /** It stops at {@code most}. */
    public long count(Visibility visibility, Scan scan, int most, Duration timeLimit) {
        CountOptions options = new CountOptions()
                .hintString(scan.index())
                .limit(most)
                .maxTime(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        return collection.get().countDocuments(visible(visibility, scan), options);
    }

    /** Only for choosing an index. It counts hidden tasks too, since a lookup of the word has to pass them. */
    public boolean hasFewerWithWord(Visibility visibility, Bson word, int than) {
        CountOptions options =
                new CountOptions().hintString(TaskIndex.BY_WORD.hint()).limit(than);
        return collection.get().countDocuments(and(eq(ORG_ID.path(), visibility.orgId()), word), options) < than;
    }

    /** Those of the ids that are taken, each with whether its task can be seen. */
    public Map<String, Boolean> takenIds(Visibility visibility, Collection<String> ids) {
        return byIds(visibility, ids, IDS_AND_PROJECT).stream()
                .collect(Collectors.toMap(StoredTask::id, task -> visibility.sees(task.projectId())));
    }

    /** Those of the tasks that can be seen, in the trash too, with their ids, their project and the given fields. */
    public Map<String, StoredTask> peek(Visibility visibility, Collection<String> ids, TaskField<?>... fields) {
        return seenOf(
                visibility, ids, TaskDocument.projection(List.of(), Lists.asList(PROJECT_ID, DELETED_AT, fields)));
    }

    /** The same with every field. */
    public Map<String, StoredTask> peekWhole(Visibility visibility, Collection<String> ids) {
        return seenOf(visibility, ids, TaskDocument.projection(List.of(), TaskFields.ALL));
    }

    private Map<String, StoredTask> seenOf(Visibility visibility, Collection<String> ids, Bson projection) {
        return byIds(visibility, ids, projection).stream()
                .filter(task -> visibility.sees(task.projectId()))
                .collect(Collectors.toMap(StoredTask::id, task -> task));
    }

    /** The first label, in the order of their bytes, from the given one on that a task outside the trash has. */
    public Optional<String> firstLabelFrom(Visibility visibility, String label) {
        Scan labelled = new Scan(
                and(exists(TaskDocument.FIRST_LABEL), gte(LABELS.path(), label), eq(TaskDocument.IS_IN_TRASH, false)),
                TaskIndex.BY_LABEL_AND_PROJECT);
        return Optional.ofNullable(collection
                        .get()
                        .find(visible(visibility, labelled), Document.class)
                        .hintString(labelled.index())
                        .returnKey(true)
                        .first())
                .map(key -> key.getString(LABELS.path()));
    }

    /** The setters are whoever set the reminder, or none if that is not known. */
    public record ToRemind(List<String> assigneeIds, List<String> setterIds, List<String> watcherIds) {}

    /**
     * Empty unless the task is open and still has a reminder at that instant. This is the one read without a visibility: it
     * says for whom to make one.
     */
    public Optional<ToRemind> whoToRemind(String orgId, String id, long at) {
        return batches.get()
                .load(orgId, id)
                .filter(stored -> Objects.equals(TaskFields.REMIND_AT.in(stored.task()), at))
                .filter(stored -> !stored.task().hasCompletedAt())
                .map(stored -> new ToRemind(
                        stored.task().getAssigneeIdsList(),
                        Stream.ofNullable(stored.reminderSetBy()).toList(),
                        stored.task().getWatcherIdsList()));
    }

    /** Removes some of the tasks that a sweep finds, for good. They come back with their ids and projects only. */
    public List<StoredTask> removeSome(ClientSession session, String orgId, Scan expired) {
        List<StoredTask> found = collection
                .get()
                .find(session, and(eq(ORG_ID.path(), orgId), expired.filter()))
                .hintString(expired.index())
                .projection(IDS_AND_PROJECT)
                .limit(REMOVED_AT_ONCE)
                .into(new ArrayList<>());
        collection
                .get()
                .deleteMany(
                        session,
                        Keys.many(orgId, found.stream().map(StoredTask::id).toList()));
        return found;
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    /** Fails as {@code insertOne} would. */
    void insert(StoredTask task, @Nullable WorkEvent event) {
        var unused = batches.get().insert(encode(task, event));
    }

    void insert(ClientSession session, StoredTask task, @Nullable WorkEvent event) {
        collection.get().withDocumentClass(RawBsonDocument.class).insertOne(session, encode(task, event));
    }

    int insertMissing(List<StoredTask> tasks) {
        return Inserts.missing(collection.get(), tasks);
    }

    record Change(StoredTask loaded, Bson update) {}

    /** In one round trip. False if someone else has changed one of the tasks since it was loaded. */
    boolean change(ClientSession session, List<Change> changes) {
        List<UpdateOneModel<StoredTask>> updates = changes.stream()
                .map(change -> new UpdateOneModel<StoredTask>(unchanged(change.loaded()), change.update(), byId()))
                .toList();
        return collection.get().bulkWrite(session, updates).getMatchedCount() == changes.size();
    }

    /**
     * True if the update was made. False if it may not have been, because someone else has changed this task, or another
     * of its batch, since it was loaded: MongoDB says only how many of a batch matched.
     */
    boolean change(StoredTask loaded, Bson update) {
        return batches.get()
                .update(new UpdateOneModel<>(unchanged(loaded), update, byId()))
                .isCertain();
    }

    List<String> indexNames() {
        return collection
                .get()
                .listIndexes()
                .map(index -> index.getString("name"))
                .into(new ArrayList<>());
    }

    void dropIndex(String name) {
        collection.get().dropIndex(name);
    }

    /** Hidden ones too. */
    private List<StoredTask> byIds(Visibility visibility, Collection<String> ids, Bson projection) {
        if (ids.isEmpty()) {
            return List.of();
        }
        return collection
                .get()
                .find(Keys.many(visibility.orgId(), ids))
                .hintString(Keys.BY_ID)
                .projection(projection)
                .into(new ArrayList<>());
    }

    /** On the caller's own thread and not the batch's, since finding a long description's words takes a while. */
    private RawBsonDocument encode(StoredTask task, @Nullable WorkEvent event) {
        return TaskOutbox.recording(
                event,
                new RawBsonDocument(task, collection.get().getCodecRegistry().get(StoredTask.class)));
    }

    private static Bson visible(Visibility visibility, Scan scan) {
        List<Bson> conditions = new ArrayList<>(List.of(eq(ORG_ID.path(), visibility.orgId()), scan.filter()));
        if (scan.onlyProjectId() == null) {
            conditions.addAll(visibility.conditionsOn(PROJECT_ID.path()));
        } else {
            // The list of hidden projects would only give MongoDB's planner more to do.
            conditions.add(in(
                    PROJECT_ID.path(),
                    visibility.sees(scan.onlyProjectId()) ? List.of(scan.onlyProjectId()) : List.of()));
        }
        return and(conditions);
    }

    private static Bson unchanged(StoredTask loaded) {
        return and(
                Keys.one(loaded.orgId(), loaded.id()),
                eq(VERSION.path(), loaded.task().getVersion()));
    }

    private static UpdateOptions byId() {
        return new UpdateOptions().hintString(Keys.BY_ID);
    }
}
