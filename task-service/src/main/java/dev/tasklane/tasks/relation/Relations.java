package dev.tasklane.tasks.relation;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import com.google.common.collect.Lists;
import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.ReplaceOptions;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.OrganizationData;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;

/** The stored relations. One is read only by someone who sees both of its tasks. */
@ApplicationScoped
public class Relations implements PanacheMongoRepositoryBase<StoredRelation, String>, Indexed, OrganizationData {
    private final Tasks tasks;

    Relations(Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "isActive", "taskIds"));
    }

    /** All of the organization's, also those of tasks in the trash. */
    public List<TaskLink> links(Visibility visibility) {
        List<StoredRelation> all = list(active(visibility.orgId()));
        Map<String, StoredTask> seen = tasksOf(visibility, all);
        return all.stream()
                .filter(relation -> seen.keySet().containsAll(relation.taskIds()))
                .sorted(Comparator.comparing(StoredRelation::key))
                .map(relation -> {
                    StoredTask leading = Objects.requireNonNull(seen.get(relation.leadingId()));
                    return TaskLink.newBuilder()
                            .setTaskId(leading.id())
                            .setOtherId(relation.otherThan(leading.id()))
                            .setKind(relation.kindSeenFrom(leading.id()))
                            .setIsOpen(
                                    !leading.isInTrash() && leading.task().getStatus() != TaskStatus.TASK_STATUS_DONE)
                            .build();
                })
                .toList();
    }

    /** Those that were removed too. */
    List<StoredRelation> of(Visibility visibility, String taskId) {
        List<StoredRelation> all = list(ofAny(visibility.orgId(), List.of(taskId)));
        Set<String> seen = tasksOf(visibility, all).keySet();
        return all.stream()
                .filter(relation -> seen.containsAll(relation.taskIds()))
                .sorted(Comparator.comparing(StoredRelation::key))
                .toList();
    }

    /** What a task's relations add to its activity, in no order. */
    public List<ActivityEntry> activityOf(Visibility visibility, String taskId) {
        return of(visibility, taskId).stream()
                .flatMap(relation -> relation.activityOf(taskId).stream())
                .toList();
    }

    StoredRelation between(ClientSession session, String orgId, String oneId, String otherId) {
        StoredRelation none = StoredRelation.none(orgId, oneId, otherId);
        return Objects.requireNonNullElse(
                mongoCollection().find(session, same(none)).first(), none);
    }

    long countActive(String orgId) {
        return count(active(orgId));
    }

    long countActive(ClientSession session, String orgId) {
        return mongoCollection().countDocuments(session, active(orgId));
    }

    List<StoredRelation> activeOf(ClientSession session, String orgId, Collection<String> taskIds) {
        return withoutEarlierChanges(session, and(active(orgId), in("taskIds", taskIds)));
    }

    List<StoredRelation> allActive(ClientSession session, String orgId) {
        return withoutEarlierChanges(session, active(orgId));
    }

    /** The keys of those that are stored, even as removed. */
    Set<String> takenKeys(ClientSession session, String orgId, List<StoredRelation> wanted) {
        return mongoCollection()
                .distinct(
                        session,
                        "_id",
                        and(eq("orgId", orgId), in("_id", Lists.transform(wanted, StoredRelation::key))),
                        String.class)
                .into(new HashSet<>());
    }

    void insert(ClientSession session, List<StoredRelation> added) {
        if (!added.isEmpty()) {
            mongoCollection().insertMany(session, added);
        }
    }

    void save(ClientSession session, StoredRelation relation) {
        mongoCollection().replaceOne(session, same(relation), relation, new ReplaceOptions().upsert(true));
    }

    public void removeOf(ClientSession session, String orgId, List<String> taskIds) {
        mongoCollection().deleteMany(session, ofAny(orgId, taskIds));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    private List<StoredRelation> withoutEarlierChanges(ClientSession session, Bson filter) {
        return mongoCollection()
                .find(session, filter)
                .projection(Projections.slice("history", -1))
                .into(new ArrayList<>());
    }

    private Map<String, StoredTask> tasksOf(Visibility visibility, List<StoredRelation> relations) {
        return relations.isEmpty()
                ? Map.of()
                : tasks.peek(
                        visibility,
                        relations.stream()
                                .flatMap(relation -> relation.taskIds().stream())
                                .collect(Collectors.toSet()),
                        STATUS);
    }

    private static Bson active(String orgId) {
        return and(eq("orgId", orgId), eq("isActive", true));
    }

    private static Bson ofAny(String orgId, List<String> taskIds) {
        return and(eq("orgId", orgId), in("isActive", true, false), in("taskIds", taskIds));
    }

    private static Bson same(StoredRelation relation) {
        return and(eq("orgId", relation.orgId()), eq(relation.key()));
    }
}
