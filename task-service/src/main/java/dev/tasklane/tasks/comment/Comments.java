package dev.tasklane.tasks.comment;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.input.Texts;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Fields;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class Comments implements PanacheMongoRepositoryBase<StoredComment, String>, Indexed {
    /** A page of the default size always fits. */
    private static final int MAX_PAGE_TEXT = 100 * Fields.MAX_TEXT;

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "taskId", "serial"));
    }

    /** Oldest first. */
    List<StoredComment> on(String orgId, String taskId, int offset, int limit) {
        List<StoredComment> page = new ArrayList<>();
        try (var found = mongoCollection()
                .find(and(eq("orgId", orgId), eq("taskId", taskId), eq("isDeleted", false)))
                .sort(Sorts.ascending("serial"))
                .skip(offset)
                .limit(limit)
                .cursor()) {
            for (int length = 0; found.hasNext(); ) {
                StoredComment comment = found.next();
                length += Texts.length(comment.text());
                if (length > MAX_PAGE_TEXT) {
                    throw invalidInput(
                            "limit", "A page of comments may have at most 5,000,000 characters. Ask for fewer.");
                }
                page.add(comment);
            }
        }
        return page;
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
