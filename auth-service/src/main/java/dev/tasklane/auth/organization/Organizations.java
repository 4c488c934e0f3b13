package dev.tasklane.auth.organization;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.or;
import static com.mongodb.client.model.Filters.regex;
import static com.mongodb.client.model.Updates.inc;
import static com.mongodb.client.model.Updates.set;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Collation;
import com.mongodb.client.model.CollationStrength;
import com.mongodb.client.model.FindOneAndUpdateOptions;
import com.mongodb.client.model.Indexes;
import com.mongodb.client.model.ReturnDocument;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.store.Indexed;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;

@ApplicationScoped
public class Organizations implements PanacheMongoRepositoryBase<Organization, String>, Indexed {
    /**
     * For queries only. An index would record the version of ICU that made it, and a build of MongoDB with another
     * version would then refuse to start on the data.
     */
    private static final Collation IGNORING_CASE = Collation.builder()
            .locale("en")
            .collationStrength(CollationStrength.SECONDARY)
            .build();

    /** This creates the collection, which the first sign-ups' transactions would otherwise race for. */
    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(Indexes.ascending("_id"));
    }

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

    /** In the order of their names, and among equal names of their ids. It reads them all, and only admins ask. */
    public List<Organization> matching(Pattern search, String afterName, String afterId, int limit) {
        return mongoCollection()
                .find(and(gte("name", afterName), or(gt("name", afterName), gt("_id", afterId)), regex("name", search)))
                .collation(IGNORING_CASE)
                .sort(Sorts.ascending("name", "_id"))
                .limit(limit)
                .into(new ArrayList<>());
    }

    /** Answers with the organization as it is afterwards. */
    public Organization change(ClientSession session, String id, Bson update) {
        return Objects.requireNonNull(mongoCollection()
                .findOneAndUpdate(
                        session, eq(id), update, new FindOneAndUpdateOptions().returnDocument(ReturnDocument.AFTER)));
    }

    public void setOrigin(ClientSession session, Collection<String> ids, Organization.Origin origin) {
        mongoCollection().updateMany(session, in("_id", ids), set("origin", origin.name()));
    }

    public void remove(ClientSession session, String id) {
        mongoCollection().deleteOne(session, eq(id));
    }
}
