package dev.tasklane.auth.organization;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.store.Transactions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Creates organizations. A user who has none is given one, so that a session always has somewhere to work. */
@Singleton
public class CreateOrganization {
    private final Organizations organizations;
    private final Memberships memberships;
    private final Clock clock;
    private final Users users;
    private final Transactions transactions;

    CreateOrganization(
            Organizations organizations, Memberships memberships, Clock clock, Users users, Transactions transactions) {
        this.organizations = organizations;
        this.memberships = memberships;
        this.clock = clock;
        this.users = users;
        this.transactions = transactions;
    }

    public Organization run(ClientSession session, String name, String ownerId, Organization.Origin origin) {
        Organization organization = organizations.add(
                session, new Organization(UUID.randomUUID().toString(), name, origin, clock.instant(), null, null));
        memberships.add(session, organization.id(), ownerId, Role.OWNER);
        return organization;
    }

    public void ensureOneFor(ClientSession session, User user, Organization.Origin origin) {
        if (memberships.ofUser(session, user.id()).isEmpty()) {
            forUser(session, user, origin);
        }
    }

    /** Named after them. */
    public void forUser(ClientSession session, User user, Organization.Origin origin) {
        run(
                session,
                user.locale().startsWith("de") ? "Team von " + user.name() : user.name() + "’s team",
                user.id(),
                origin);
    }

    /** The membership in that organization, or else the user's oldest, or else one in a new organization. */
    public Optional<Membership> somewhereToWork(User user, @Nullable String preferredOrgId) {
        return memberships.preferring(preferredOrgId, user.id()).or(() -> {
            transactions.run(session -> users.lock(session, user.id())
                    .ifPresent(stillThere -> ensureOneFor(session, stillThere, Organization.Origin.MEMBER)));
            return memberships.preferring(null, user.id());
        });
    }
}
