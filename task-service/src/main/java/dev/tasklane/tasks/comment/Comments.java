package dev.tasklane.tasks.comment;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class Comments implements PanacheMongoRepositoryBase<StoredComment, String>, Indexed {
    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "taskId", "serial"));
    }

    /** Oldest first. A limit of 0 is none. */
    public List<StoredComment> on(String orgId, String taskId, int offset, int limit) {
        return mongoCollection()
                .find(and(eq("orgId", orgId), eq("taskId", taskId), eq("isDeleted", false)))
                .sort(Sorts.ascending("serial"))
                .skip(offset)
                .limit(limit)
                .into(new ArrayList<>());
    }

    Optional<StoredComment> load(String orgId, String id) {
        return Optional.ofNullable(mongoCollection()
                .find(Keys.one(orgId, id))
                .hintString(Keys.BY_ID)
                .first());
    }

    void add(ClientSession session, StoredComment comment) {
        mongoCollection().insertOne(session, comment);
    }

    void rewrite(ClientSession session, StoredComment comment, String text) {
        mongoCollection().updateOne(session, Keys.one(comment.orgId(), comment.id()), set("text", text));
    }

    void blank(ClientSession session, StoredComment comment) {
        mongoCollection()
                .updateOne(
                        session,
                        Keys.one(comment.orgId(), comment.id()),
                        combine(set("text", ""), set("isDeleted", true)));
    }

    public void anonymize(List<String> orgIds, String userId) {
        mongoCollection()
                .updateMany(
                        and(in("orgId", orgIds), eq("authorId", userId)),
                        combine(unset("authorId"), set("authorName", "Deleted user")));
    }
}
