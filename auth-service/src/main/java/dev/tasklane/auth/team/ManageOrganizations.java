package dev.tasklane.auth.team;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.auth.organization.CreateOrganization;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.organization.Organizations;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.input.Texts;
import dev.tasklane.common.store.Transactions;
import jakarta.inject.Singleton;

/** Creates and renames organizations. */
@Singleton
class ManageOrganizations {
    private static final int MAX_PER_USER = 100;

    private final CreateOrganization createOrganization;
    private final Organizations organizations;
    private final Memberships memberships;
    private final Users users;
    private final TeamChanges changes;
    private final Transactions transactions;

    ManageOrganizations(
            CreateOrganization createOrganization,
            Organizations organizations,
            Memberships memberships,
            Users users,
            TeamChanges changes,
            Transactions transactions) {
        this.createOrganization = createOrganization;
        this.organizations = organizations;
        this.memberships = memberships;
        this.users = users;
        this.changes = changes;
        this.transactions = transactions;
    }

    Organization create(Caller caller, String typedName) {
        caller.requireSession();
        String name = Texts.line("name", typedName, User.MAX_NAME);
        User user = users.of(caller);
        if (memberships.ofUser(user.id()).size() >= MAX_PER_USER) {
            throw invalidInput("name", "You have reached the limit of 100 organizations.");
        }
        return transactions.call(
                session -> createOrganization.run(session, name, user.id(), Organization.Origin.MEMBER));
    }

    Organization rename(Caller caller, String typedName) {
        return changes.by(caller, Role.OWNER, actor -> {
            String name = Texts.line("name", typedName, User.MAX_NAME);
            organizations.rename(actor.session(), caller.orgId(), name);
            memberships.announce(actor.session(), actor.membership());
            return new Organization(
                    caller.orgId(),
                    name,
                    actor.organization().origin(),
                    actor.organization().createdAt());
        });
    }
}
