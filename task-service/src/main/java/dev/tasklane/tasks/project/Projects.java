package dev.tasklane.tasks.project;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.inc;
import static com.mongodb.client.model.Updates.pull;
import static com.mongodb.client.model.Updates.set;

import com.google.common.collect.Lists;
import com.mongodb.client.ClientSession;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.PushOptions;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Project;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.bson.conversions.Bson;

/** The stored projects. Outside this package they are read only through a {@link Visibility}. */
@ApplicationScoped
public class Projects implements PanacheMongoRepositoryBase<StoredProject, String>, Indexed, OrganizationData {
    private static final int MUTATION_IDS_KEPT = 50;
    private static final int INSERTED_AT_ONCE = 500;

    private final Revisions revisions;
    private final Transactions transactions;
    private final Event<ProjectEvent> events;

    Projects(Event<ProjectEvent> events, Revisions revisions, Transactions transactions) {
        this.events = events;
        this.revisions = revisions;
        this.transactions = transactions;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "serial"));
    }

    /** Oldest first. */
    List<StoredProject> allOf(String orgId) {
        return list(eq("orgId", orgId), Sorts.ascending("serial"));
    }

    /** Does nothing if the id is taken. */
    public void add(Caller caller, StoredProject project) {
        transactions.run(session -> insertMissing(session, caller, List.of(project))
                .forEach(added -> events.fire(new ProjectEvent(
                        session,
                        caller.orgId(),
                        caller.userId(),
                        Project.getDefaultInstance(),
                        added.toProto(Access.NONE)))));
    }

    /** Passes over those whose id is taken. All are of the caller's organization. */
    public void addImported(Caller caller, List<StoredProject> projects) {
        for (List<StoredProject> some : Lists.partition(projects, INSERTED_AT_ONCE)) {
            transactions.run(session -> insertMissing(session, caller, some));
        }
    }

    private List<StoredProject> insertMissing(ClientSession session, Caller caller, List<StoredProject> projects) {
        caller.require(Role.MEMBER);
        revisions.raise(session, caller.orgId());
        Set<String> taken = mongoCollection()
                .distinct(
                        session,
                        "id",
                        Keys.many(
                                caller.orgId(),
                                projects.stream().map(StoredProject::id).toList()),
                        String.class)
                .into(new HashSet<>());
        List<StoredProject> missing =
                projects.stream().filter(project -> taken.add(project.id())).toList();
        if (!missing.isEmpty()) {
            mongoCollection().insertMany(session, missing);
        }
        return missing;
    }

    /** Decides on a change from the project as it is in the transaction. No updates mean no change. */
    interface Change {
        List<Bson> updates(ClientSession session, StoredProject project);
    }

    /**
     * Changes a project, unless it has taken this mutation id before. An empty one is none.
     *
     * @return the project afterwards; empty if there is none that meets the condition
     */
    Optional<StoredProject> change(
            Visibility actor, String id, String mutationId, Predicate<StoredProject> condition, Change change) {
        return transactions.call(session -> {
            Optional<StoredProject> found = Optional.ofNullable(
                    mongoCollection().find(session, Keys.one(actor.orgId(), id)).first());
            if (found.isEmpty() || found.get().seen().contains(mutationId)) {
                return found;
            }
            return found.filter(condition).map(before -> {
                StoredProject after = apply(session, before, mutationId, change.updates(session, before));
                events.fire(new ProjectEvent(
                        session,
                        actor.orgId(),
                        actor.userId(),
                        before.toProto(Access.NONE),
                        after.toProto(Access.NONE)));
                return after;
            });
        });
    }

    private StoredProject apply(ClientSession session, StoredProject project, String mutationId, List<Bson> updates) {
        // The id is kept even if nothing changes now: sent again later, the edit might.
        if (updates.isEmpty() && mutationId.isEmpty()) {
            return project;
        }
        List<Bson> all = new ArrayList<>(updates);
        all.add(set("version", project.version() + 1));
        if (!mutationId.isEmpty()) {
            all.add(Updates.pushEach("seen", List.of(mutationId), new PushOptions().slice(-MUTATION_IDS_KEPT)));
        }
        revisions.raise(session, project.orgId());
        return Objects.requireNonNull(mongoCollection()
                .findOneAndUpdate(
                        session,
                        Keys.one(project.orgId(), project.id()),
                        combine(all),
                        new FindOneAndUpdateOptions().returnDocument(ReturnDocument.AFTER)));
    }

    /** Makes this transaction and all others that call it, or that change one of the organization's projects, take turns. */
    public void takeTurn(ClientSession session, String orgId) {
        revisions.raise(session, orgId);
    }

    /** The ids of the projects that went to the trash before that instant, for a sweep. */
    public List<String> deletedBefore(ClientSession session, String orgId, long instant) {
        return mongoCollection()
                .distinct(session, "id", and(eq("orgId", orgId), lte("deletedAt", instant)), String.class)
                .into(new ArrayList<>());
    }

    public void removeForGood(ClientSession session, String orgId, List<String> ids) {
        revisions.raise(session, orgId);
        mongoCollection().deleteMany(session, Keys.many(orgId, ids));
    }

    void removeMemberEverywhere(String orgId, String userId) {
        Bson withThem = and(eq("orgId", orgId), eq("members.userId", userId));
        if (count(withThem) > 0) {
            transactions.run(session -> {
                revisions.raise(session, orgId);
                mongoCollection()
                        .updateMany(
                                session, withThem, combine(pull("members", eq("userId", userId)), inc("version", 1L)));
            });
        }
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        orgIds.forEach(orgId -> removeMemberEverywhere(orgId, userId));
    }
}
