package dev.tasklane.auth.organization;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.addToSet;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Aggregates;
import com.mongodb.client.model.ReplaceOneModel;
import com.mongodb.client.model.Sorts;
import dev.tasklane.auth.access.AccessEvents;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.store.BatchedLookup;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.MembershipChange;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** Who belongs where. Every change is announced to the gateways in the same transaction. */
@ApplicationScoped
public class Memberships implements PanacheMongoRepositoryBase<Membership, String>, Indexed {
    private static final Bson OLDEST_FIRST = Sorts.ascending("joinedAt");

    private final BatchedLookup<Membership> lookup = new BatchedLookup<>(ids -> list(in("_id", ids)), Membership::id);
    private final Users users;
    private final AccessEvents events;
    private final Clock clock;

    Memberships(Users users, AccessEvents events, Clock clock) {
        this.users = users;
        this.events = events;
        this.clock = clock;
    }

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "joinedAt"));
        mongoCollection().createIndex(ascending("userId", "joinedAt"));
    }

    public Optional<Membership> of(String orgId, String userId) {
        return findByIdOptional(Membership.idOf(orgId, userId));
    }

    public Optional<Membership> of(ClientSession session, String orgId, String userId) {
        return Optional.ofNullable(mongoCollection()
                .find(session, eq(Membership.idOf(orgId, userId)))
                .first());
    }

    /** The membership in that organization or, if it is gone, the user's oldest. */
    Optional<Membership> preferring(@Nullable String orgId, String userId) {
        return Optional.ofNullable(orgId)
                .flatMap(preferred -> of(preferred, userId))
                .or(() -> ofUser(userId).stream().findFirst());
    }

    public List<Membership> ofUser(String userId) {
        return list(eq("userId", userId), OLDEST_FIRST);
    }

    public List<Membership> ofUser(ClientSession session, String userId) {
        return mongoCollection().find(session, eq("userId", userId)).into(new ArrayList<>());
    }

    public List<Membership> inOrganization(String orgId) {
        return list(eq("orgId", orgId), OLDEST_FIRST);
    }

    public List<Membership> inOrganization(ClientSession session, String orgId) {
        return mongoCollection().find(session, eq("orgId", orgId)).into(new ArrayList<>());
    }

    public Map<String, Integer> countsByOrganization(List<String> orgIds) {
        return mongoCollection()
                .aggregate(
                        List.of(Aggregates.match(in("orgId", orgIds)), Aggregates.sortByCount("$orgId")),
                        Document.class)
                .into(new ArrayList<>())
                .stream()
                .collect(Collectors.toMap(group -> group.getString("_id"), group -> group.getInteger("count")));
    }

    public List<Membership> among(String orgId, Collection<String> userIds) {
        return lookup.find(
                userIds.stream().map(userId -> Membership.idOf(orgId, userId)).toList());
    }

    public boolean isAlone(ClientSession session, Membership member) {
        return mongoCollection().find(session, othersBeside(member)).first() == null;
    }

    public boolean isLastOwner(ClientSession session, Membership member) {
        return member.role() == Role.OWNER
                && mongoCollection()
                                .find(session, and(othersBeside(member), eq("role", Role.OWNER)))
                                .first()
                        == null;
    }

    public void add(ClientSession session, String orgId, String userId, Role role) {
        Membership added =
                new Membership(Membership.idOf(orgId, userId), orgId, userId, role, clock.millis(), clock.instant());
        mongoCollection().insertOne(session, added);
        users.change(session, userId, addToSet("everOrgIds", orgId));
        announce(session, added);
    }

    public Membership changeRole(ClientSession session, Membership member, Role role) {
        Membership changed = member.renewed(role, clock.instant());
        replace(session, List.of(changed));
        return changed;
    }

    /** Makes their apps fetch new access tokens. */
    public void outdateTokens(ClientSession session, List<Membership> members) {
        if (!members.isEmpty()) {
            replace(session, renewed(members));
        }
    }

    public void remove(ClientSession session, Membership member) {
        remove(session, List.of(member));
    }

    public void remove(ClientSession session, List<Membership> members) {
        mongoCollection()
                .deleteMany(
                        session, in("_id", members.stream().map(Membership::id).toList()));
        announce(session, renewed(members));
    }

    /** Makes open apps reload their list of members. */
    public void announce(ClientSession session, Membership member) {
        announce(session, List.of(member));
    }

    private void announce(ClientSession session, List<Membership> members) {
        events.membershipsChanged(
                session,
                members.stream()
                        .map(member -> MembershipChange.newBuilder()
                                .setOrgId(member.orgId())
                                .setUserId(member.userId())
                                .setRoleSince(member.roleSince())
                                .build())
                        .toList());
    }

    private void replace(ClientSession session, List<Membership> members) {
        mongoCollection()
                .bulkWrite(
                        session,
                        members.stream()
                                .map(member -> new ReplaceOneModel<>(eq(member.id()), member))
                                .toList());
        announce(session, members);
    }

    private List<Membership> renewed(List<Membership> members) {
        return members.stream()
                .map(member -> member.renewed(member.role(), clock.instant()))
                .toList();
    }

    private static Bson othersBeside(Membership member) {
        return and(eq("orgId", member.orgId()), ne("userId", member.userId()));
    }
}
