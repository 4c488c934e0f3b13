package dev.tasklane.tasks.project;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.MongoWriteException;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.common.store.MongoFailures;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

@ApplicationScoped
public class Projects implements PanacheMongoRepositoryBase<StoredProject, String>, Indexed {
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

    public StoredProject require(String orgId, String id) {
        return byIds(orgId, List.of(id)).stream()
                .findAny()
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

    Optional<StoredProject> change(String orgId, String id, Bson update) {
        return Optional.ofNullable(mongoCollection()
                .findOneAndUpdate(
                        Keys.one(orgId, id),
                        update,
                        new FindOneAndUpdateOptions().returnDocument(ReturnDocument.AFTER)));
    }
}
