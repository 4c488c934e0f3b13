package dev.tasklane.auth.organization;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Updates.inc;
import static com.mongodb.client.model.Updates.set;

import com.mongodb.client.ClientSession;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@ApplicationScoped
public class Organizations implements PanacheMongoRepositoryBase<Organization, String> {
    public Organization add(ClientSession session, Organization organization) {
        mongoCollection().insertOne(session, organization);
        return organization;
    }

    /** Makes transactions on one organization's members take turns, so that two owners cannot both step down. */
    public Optional<Organization> lock(ClientSession session, String id) {
        return Optional.ofNullable(mongoCollection().findOneAndUpdate(session, eq(id), inc("locks", 1L)));
    }

    public Map<String, Organization> byIds(Collection<String> ids) {
        return list(in("_id", ids)).stream().collect(Collectors.toMap(Organization::id, found -> found));
    }

    public void rename(ClientSession session, String id, String name) {
        mongoCollection().updateOne(session, eq(id), set("name", name));
    }

    public void remove(ClientSession session, String id) {
        mongoCollection().deleteOne(session, eq(id));
    }
}
