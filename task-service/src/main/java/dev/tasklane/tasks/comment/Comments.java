package dev.tasklane.tasks.comment;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.collect.Streams;
import com.mongodb.client.ClientSession;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.input.Texts;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Inserts;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored comments. Whoever can see a task can see its comments. */
@ApplicationScoped
public class Comments implements PanacheMongoRepositoryBase<StoredComment, String>, Indexed, OrganizationData {
    /** A page of the default size always fits. */
    private static final int MAX_PAGE_TEXT = 100 * Limits.MAX_TEXT;

    private static final int EXPORT_BATCH_SIZE = 200;

    private final Tasks tasks;

    Comments(Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "taskId", "serial"));
    }

    /** Oldest first. */
    List<StoredComment> on(Visibility visibility, String taskId, int offset, int limit) {
        if (tasks.view(visibility, taskId).isEmpty()) {
            return List.of();
        }
        List<StoredComment> page = new ArrayList<>();
        try (var found = mongoCollection()
                .find(and(eq("orgId", visibility.orgId()), eq("taskId", taskId), eq("isDeleted", false)))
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

    /** What the task is found by once its comment of that id has this text. */
    List<String> wordsWith(Visibility visibility, String taskId, String id, String text) {
        try (MongoCursor<StoredComment> latest = mongoCollection()
                .find(and(eq("orgId", visibility.orgId()), eq("taskId", taskId)))
                .sort(Sorts.descending("serial"))
                .limit(Words.LATEST_COMMENTS)
                .cursor()) {
            return Words.ofComments(Stream.concat(
                    Stream.of(text),
                    Streams.stream(latest)
                            .filter(other -> !other.id().equals(id))
                            .map(StoredComment::text)));
        }
    }

    /** A deleted one too. */
    Optional<StoredComment> load(Visibility visibility, String id) {
        return find(Keys.one(visibility.orgId(), id))
                .firstResultOptional()
                .filter(comment -> tasks.view(visibility, comment.taskId()).isPresent());
    }

    /** By id, the texts of those that are on these tasks, which were read with the same visibility. A deleted one has none. */
    public Map<String, String> textsOf(Visibility visibility, Set<String> visibleTaskIds, List<String> ids) {
        return ids.isEmpty()
                ? Map.of()
                : list(Keys.many(visibility.orgId(), ids)).stream()
                        .filter(comment -> !comment.isDeleted() && visibleTaskIds.contains(comment.taskId()))
                        .collect(Collectors.toMap(StoredComment::id, StoredComment::text));
    }

    /** Whether a comment has this id, even a hidden one. */
    boolean isIdTaken(Visibility visibility, String id) {
        return count(Keys.one(visibility.orgId(), id)) > 0;
    }

    /** For an export: the comments on these tasks, which were read with the same visibility. The stream must be closed. */
    public Stream<StoredComment> onAll(Visibility visibility, Set<String> visibleTaskIds) {
        MongoCursor<StoredComment> found = mongoCollection()
                .find(and(eq("orgId", visibility.orgId()), eq("isDeleted", false)))
                .sort(Sorts.ascending("taskId", "serial"))
                .batchSize(EXPORT_BATCH_SIZE)
                .cursor();
        return Streams.stream(found).onClose(found::close).filter(comment -> visibleTaskIds.contains(comment.taskId()));
    }

    /** Passes over those whose id is taken. They come before their tasks, and are seen only once those exist. */
    public void addImported(List<StoredComment> comments) {
        var unused = Inserts.missing(mongoCollection(), comments);
    }

    public void removeOf(ClientSession session, String orgId, List<String> taskIds) {
        mongoCollection().deleteMany(session, and(eq("orgId", orgId), in("taskId", taskIds)));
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

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        mongoCollection()
                .updateMany(
                        and(in("orgId", orgIds), eq("authorId", userId)),
                        combine(unset("authorId"), set("authorName", "Deleted user")));
    }
}
