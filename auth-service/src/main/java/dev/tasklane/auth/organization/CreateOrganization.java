package dev.tasklane.auth.organization;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.user.User;
import dev.tasklane.common.caller.Role;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.UUID;

/** Creates organizations. Every user belongs to at least one, so that a session always has somewhere to work. */
@Singleton
public class CreateOrganization {
    private final Organizations organizations;
    private final Memberships memberships;
    private final Clock clock;

    CreateOrganization(Organizations organizations, Memberships memberships, Clock clock) {
        this.organizations = organizations;
        this.memberships = memberships;
        this.clock = clock;
    }

    public Organization run(ClientSession session, String name, String ownerId, Organization.Origin origin) {
        Organization organization = organizations.add(
                session, new Organization(UUID.randomUUID().toString(), name, origin, clock.instant()));
        memberships.add(session, organization.id(), ownerId, Role.OWNER);
        return organization;
    }

    public void ensureOneFor(ClientSession session, User user, Organization.Origin origin) {
        if (memberships.ofUser(session, user.id()).isEmpty()) {
            run(
                    session,
                    user.locale().startsWith("de") ? "Team von " + user.name() : user.name() + "’s team",
                    user.id(),
                    origin);
        }
    }
}
