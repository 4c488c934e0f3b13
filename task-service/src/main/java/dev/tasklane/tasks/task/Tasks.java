package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.ne;

import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.Optional;
import org.bson.BsonDocument;
import org.bson.BsonDocumentReader;
import org.bson.BsonDocumentWrapper;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.configuration.CodecRegistries;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
public class Tasks implements PanacheMongoRepositoryBase<StoredTask, String>, Indexed {
    private static final Bson VIEW = Projections.exclude(TaskView.INTERNAL);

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
        return Optional.ofNullable(views().find(Keys.one(orgId, id))
                        .hintString(Keys.BY_ID)
                        .projection(VIEW)
                        .first())
                .map(TaskView::task);
    }

    /** In the trash too. */
    public Optional<StoredTask> load(String orgId, String id) {
        return Optional.ofNullable(stored().find(Keys.one(orgId, id))
                .hintString(Keys.BY_ID)
                .projection(Projections.exclude("words"))
                .first());
    }

    public Task viewOf(StoredTask task) {
        BsonDocument bson = BsonDocumentWrapper.asBsonDocument(task, stored().getCodecRegistry());
        return TaskView.CODEC
                .decode(new BsonDocumentReader(bson), DecoderContext.builder().build())
                .task();
    }

    /** Empty if someone else has changed the task since it was loaded. */
    Optional<Task> change(@Nullable ClientSession session, StoredTask loaded, Bson update) {
        Bson unchanged = and(Keys.one(loaded.orgId(), loaded.id()), eq("version", loaded.version()));
        FindOneAndUpdateOptions options = new FindOneAndUpdateOptions()
                .hintString(Keys.BY_ID)
                .projection(VIEW)
                .returnDocument(ReturnDocument.AFTER);
        return Optional.ofNullable(
                        session == null
                                ? views().findOneAndUpdate(unchanged, update, options)
                                : views().findOneAndUpdate(session, unchanged, update, options))
                .map(TaskView::task);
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
}
