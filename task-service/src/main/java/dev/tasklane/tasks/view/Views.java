package dev.tasklane.tasks.view;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.or;
import static com.mongodb.client.model.Filters.regex;
import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.ReplaceOptions;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.SavedView;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** The stored views. */
@ApplicationScoped
public class Views implements PanacheMongoRepositoryBase<StoredView, String>, Indexed, OrganizationData {
    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "isDeleted", "serial"));
    }

    /** Oldest first. */
    public List<SavedView> seenBy(Visibility visibility) {
        return list(
                        and(
                                existing(visibility.orgId()),
                                or(eq("isShared", true), eq("creatorId", visibility.userId()))),
                        Sorts.ascending("serial"))
                .stream()
                .filter(view -> view.isSeenBy(visibility))
                .map(StoredView::toProto)
                .toList();
    }

    Optional<StoredView> load(ClientSession session, String orgId, String id) {
        return Optional.ofNullable(
                mongoCollection().find(session, Keys.one(orgId, id)).first());
    }

    /** Everyone's. */
    List<StoredView> filteringByALabel(ClientSession session, String orgId) {
        return mongoCollection()
                .find(session, and(existing(orgId), regex("address", "[?&]label=")))
                .into(new ArrayList<>());
    }

    long countOf(ClientSession session, String orgId, String creatorId) {
        return mongoCollection().countDocuments(session, and(existing(orgId), eq("creatorId", creatorId)));
    }

    void save(ClientSession session, StoredView view) {
        mongoCollection()
                .replaceOne(session, Keys.one(view.orgId(), view.id()), view, new ReplaceOptions().upsert(true));
    }

    public void removeOfProjects(ClientSession session, String orgId, List<String> projectIds) {
        mongoCollection().deleteMany(session, and(eq("orgId", orgId), in("projectId", projectIds)));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        delete(and(in("orgId", orgIds), eq("creatorId", userId), eq("isShared", false)));
    }

    private static Bson existing(String orgId) {
        return and(eq("orgId", orgId), eq("isDeleted", false));
    }
}
