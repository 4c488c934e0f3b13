package dev.tasklane.tasks.attachment;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Projections;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;
import org.bson.types.Binary;

/** The stored attachments. Whoever can see a task can see its files. */
@ApplicationScoped
public class Attachments implements PanacheMongoRepositoryBase<StoredAttachment, String>, Indexed, OrganizationData {
    private final Tasks tasks;

    Attachments(Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "taskId"));
    }

    /** A deleted one too. */
    Optional<StoredAttachment> load(Visibility visibility, String id) {
        return find(Keys.one(visibility.orgId(), id))
                .firstResultOptional()
                .filter(file -> tasks.view(visibility, file.taskId()).isPresent());
    }

    Optional<StoredAttachment> loadUndeleted(Visibility visibility, String id) {
        return load(visibility, id).filter(file -> file.contentId() != null);
    }

    /** Whether another task than this has a file of that id, even a hidden one. */
    boolean isIdTakenOutside(String orgId, String taskId, String id) {
        return count(and(Keys.one(orgId, id), ne("taskId", taskId))) > 0;
    }

    boolean holds(String orgId, String id, String contentId) {
        return count(and(Keys.one(orgId, id), eq("contentId", contentId))) > 0;
    }

    void add(ClientSession session, StoredAttachment file) {
        mongoCollection().insertOne(session, file);
    }

    void addThumbnail(StoredAttachment file, byte[] thumbnail) {
        mongoCollection()
                .updateOne(
                        and(Keys.one(file.orgId(), file.id()), ne("contentId", null), eq("thumbnail", null)),
                        set("thumbnail", new Binary(thumbnail)));
    }

    void blank(ClientSession session, StoredAttachment file) {
        mongoCollection()
                .updateOne(session, Keys.one(file.orgId(), file.id()), combine(unset("contentId"), unset("thumbnail")));
    }

    /** Gives back those that had not been deleted. */
    List<StoredAttachment> removeOf(ClientSession session, String orgId, List<String> taskIds) {
        Bson ofTasks = and(eq("orgId", orgId), in("taskId", taskIds));
        List<StoredAttachment> removed = mongoCollection()
                .find(session, and(ofTasks, ne("contentId", null)))
                .projection(Projections.exclude("thumbnail"))
                .into(new ArrayList<>());
        mongoCollection().deleteMany(session, ofTasks);
        return removed;
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }
}
