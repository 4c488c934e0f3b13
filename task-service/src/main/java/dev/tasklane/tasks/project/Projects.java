package dev.tasklane.tasks.project;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;

import com.mongodb.MongoWriteException;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.store.MongoFailures;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.bson.conversions.Bson;

@ApplicationScoped
public class Projects implements PanacheMongoRepositoryBase<StoredProject, String>, Indexed {
    private static final int REMEMBERED = 50;

    private final LatestWrites latestWrites;

    Projects(LatestWrites latestWrites) {
        this.latestWrites = latestWrites;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "serial"));
    }

    /** Oldest first, archived ones too. */
    public List<StoredProject> allOf(String orgId) {
        return mongoCollection()
                .find(eq("orgId", orgId))
                .sort(Sorts.ascending("serial"))
                .into(new ArrayList<>());
    }

    public List<StoredProject> byIds(String orgId, Collection<String> ids) {
        return mongoCollection()
                .find(Keys.many(orgId, ids))
                .hintString(Keys.BY_ID)
                .into(new ArrayList<>());
    }

    public List<String> archivedIds(String orgId) {
        return mongoCollection()
                .find(and(eq("orgId", orgId), eq("isArchived", true)))
                .map(StoredProject::id)
                .into(new ArrayList<>());
    }

    public StoredProject require(String orgId, String id) {
        return latestWrites
                .confirmingAbsence(() -> byIds(orgId, List.of(id)).stream().findAny())
                .orElseThrow(() -> ErrorCode.NOT_FOUND.error("Your organization has no such project."));
    }

    /** The project that already has this id, if one does. */
    public StoredProject addOnce(StoredProject project) {
        try {
            mongoCollection().insertOne(project);
            return project;
        } catch (MongoWriteException e) {
            if (!MongoFailures.isDuplicateKey(e)) {
                throw e;
            }
            return require(project.orgId(), project.id());
        }
    }

    /** Does nothing if the project has taken this mutation id before. An empty one is none. */
    void change(String orgId, String id, String mutationId, Bson update) {
        if (mutationId.isEmpty()) {
            mongoCollection().updateOne(Keys.one(orgId, id), update);
        } else {
            mongoCollection()
                    .updateOne(
                            and(Keys.one(orgId, id), ne("seen", mutationId)),
                            combine(
                                    update,
                                    Updates.pushEach(
                                            "seen", List.of(mutationId), new PushOptions().slice(-REMEMBERED))));
        }
    }
}
