package dev.tasklane.tasks.task;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.BulkWriteOptions;
import com.mongodb.client.model.InsertManyOptions;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.UpdateOneModel;
import dev.tasklane.common.store.Batcher;
import dev.tasklane.tasks.store.Keys;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bson.Document;
import org.bson.RawBsonDocument;
import org.bson.conversions.Bson;

/** Reads and writes of single tasks that come at the same time, sent as one command whatever their organizations. */
final class TaskBatches {
    static final Bson FOR_AN_EDIT = Projections.exclude(TaskDocument.WORDS, TaskOutbox.EVENTS);

    private record Address(String orgId, String id) {}

    private final MongoCollection<StoredTask> tasks;
    private final Batcher<Address, Optional<StoredTask>> viewing =
            new Batcher<>(addresses -> find(TaskDocument.ALL_FIELDS, addresses));
    private final Batcher<Address, Optional<StoredTask>> loading =
            new Batcher<>(addresses -> find(FOR_AN_EDIT, addresses));
    private final Batcher<RawBsonDocument, WriteOutcome> inserting = new Batcher<>(this::insertAll);
    private final Batcher<UpdateOneModel<StoredTask>, WriteOutcome> updating = new Batcher<>(this::updateAll);

    TaskBatches(MongoCollection<StoredTask> tasks) {
        this.tasks = tasks;
    }

    /** Only what the API shows. */
    Optional<StoredTask> view(String orgId, String id) {
        return Keys.isId(id) ? viewing.call(new Address(orgId, id)) : Optional.empty();
    }

    Optional<StoredTask> load(String orgId, String id) {
        return Keys.isId(id) ? loading.call(new Address(orgId, id)) : Optional.empty();
    }

    WriteOutcome insert(RawBsonDocument task) {
        return inserting.call(task).orThrow();
    }

    WriteOutcome update(UpdateOneModel<StoredTask> update) {
        return updating.call(update).orThrow();
    }

    private List<Optional<StoredTask>> find(Bson projection, List<Address> addresses) {
        Set<String> orgIds = new HashSet<>();
        Set<String> keys = new HashSet<>();
        for (Address address : addresses) {
            orgIds.add(address.orgId());
            keys.add(Keys.of(address.orgId(), address.id()));
        }
        Map<Address, StoredTask> found = new HashMap<>();
        tasks.find(new Document(TaskFields.ORG_ID.path(), new Document("$in", orgIds))
                        .append(TaskDocument.KEY, new Document("$in", keys)))
                .hintString(Keys.BY_ID)
                .projection(projection)
                .forEach(task -> found.put(new Address(task.orgId(), task.id()), task));
        return addresses.stream()
                .map(address -> Optional.ofNullable(found.get(address)))
                .toList();
    }

    private List<WriteOutcome> insertAll(List<RawBsonDocument> documents) {
        return WriteOutcome.each(documents.size(), () -> {
            tasks.withDocumentClass(RawBsonDocument.class)
                    .insertMany(documents, new InsertManyOptions().ordered(false));
            return documents.size();
        });
    }

    private List<WriteOutcome> updateAll(List<UpdateOneModel<StoredTask>> updates) {
        return WriteOutcome.each(
                updates.size(),
                () -> tasks.bulkWrite(updates, new BulkWriteOptions().ordered(false))
                        .getMatchedCount());
    }
}
