package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.ReplaceOptions;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.bson.codecs.pojo.annotations.BsonId;

/**
 * A task's activity. An edit records its events in the task itself, in the same write. To keep that document small,
 * the oldest move here a page at a time.
 */
@ApplicationScoped
public class History implements PanacheMongoRepositoryBase<History.Page, String>, Indexed, OrganizationData {
    private static final int PAGE_SIZE = 20;

    /** Holds the events from number {@code first} up to {@code end}, counted from the task's creation. */
    @MongoEntity(collection = "activity")
    public record Page(
            @BsonId String key, String orgId, String taskId, int first, int end, List<ActivityEntry> events) {}

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "taskId", "first"));
    }

    /** Newest first. */
    public List<ActivityEntry> of(Visibility visibility, StoredTask task, int offset, int limit) {
        int end =
                (int) Math.max(0, (long) task.olderActivity() + task.activity().size() - offset);
        int first = Math.max(0, end - limit);
        TreeMap<Integer, ActivityEntry> numbered = new TreeMap<>();
        number(task.activity(), task.olderActivity(), numbered);
        if (first < task.olderActivity()) {
            list(and(eq("orgId", task.orgId()), eq("taskId", task.id()), lt("first", end), gt("end", first)))
                    .forEach(page -> number(page.events(), page.first(), numbered));
        }
        return numbered.subMap(first, true, end, false).descendingMap().values().stream()
                .flatMap(entry -> withoutHiddenProjects(visibility, entry).stream())
                .toList();
    }

    public void removeOf(ClientSession session, String orgId, List<String> taskIds) {
        mongoCollection().deleteMany(session, and(eq("orgId", orgId), in("taskId", taskIds)));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    /**
     * Copies the task's oldest events here if it has enough, and says how many the task may now drop. Should that write
     * not follow, the same events are copied to the same page the next time.
     */
    int archive(StoredTask task) {
        if (task.activity().size() < PAGE_SIZE) {
            return 0;
        }
        int first = task.olderActivity();
        Page page = new Page(
                Keys.of(task.orgId(), task.id() + ":" + first),
                task.orgId(),
                task.id(),
                first,
                first + PAGE_SIZE,
                task.activity().subList(0, PAGE_SIZE));
        mongoCollection()
                .replaceOne(and(eq("orgId", task.orgId()), eq(page.key())), page, new ReplaceOptions().upsert(true));
        return PAGE_SIZE;
    }

    /** A move into a hidden project is left out, and a move out of one does not say from where. */
    private static Optional<ActivityEntry> withoutHiddenProjects(Visibility visibility, ActivityEntry entry) {
        if (!entry.field().equals(TaskFields.PROJECT_ID.name())) {
            return Optional.of(entry);
        }
        if (entry.to() != null && !visibility.sees(entry.to())) {
            return Optional.empty();
        }
        String from = entry.from() != null && visibility.sees(entry.from()) ? entry.from() : null;
        return Optional.of(new ActivityEntry(entry.actorId(), entry.at(), entry.field(), from, entry.to()));
    }

    private static void number(List<ActivityEntry> events, int first, Map<Integer, ActivityEntry> into) {
        for (int i = 0; i < events.size(); i++) {
            into.put(first + i, events.get(i));
        }
    }
}
