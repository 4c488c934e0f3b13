package dev.tasklane.auth.team;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.apitoken.ApiTokens;
import dev.tasklane.auth.credential.Confirmations;
import dev.tasklane.auth.directory.Erasures;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.organization.Organizations;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.input.Texts;
import jakarta.inject.Singleton;
import java.util.List;

/** Removes an organization with all its work. Its members keep their accounts, and are told. */
@Singleton
class DeleteOrganization {
    private final Confirmations confirmations;
    private final TeamChanges changes;
    private final Organizations organizations;
    private final Memberships memberships;
    private final Users users;
    private final ApiTokens apiTokens;
    private final Invitations invitations;
    private final Erasures erasures;
    private final DeletionMails mails;
    private final Admission admission;

    DeleteOrganization(
            Confirmations confirmations,
            TeamChanges changes,
            Organizations organizations,
            Memberships memberships,
            Users users,
            ApiTokens apiTokens,
            Invitations invitations,
            Erasures erasures,
            DeletionMails mails,
            Admission admission) {
        this.confirmations = confirmations;
        this.changes = changes;
        this.organizations = organizations;
        this.memberships = memberships;
        this.users = users;
        this.apiTokens = apiTokens;
        this.invitations = invitations;
        this.erasures = erasures;
        this.mails = mails;
        this.admission = admission;
    }

    void run(Caller caller, String typedName) {
        caller.require(Role.OWNER);
        confirmations.require(caller);
        var unused = changes.by(caller, Role.OWNER, actor -> {
            Organization organization = actor.organization();
            if (!Texts.oneLine(typedName).equals(organization.name())) {
                throw invalidInput("name", "That is not the organization's name. Type it exactly as it is shown.");
            }
            ClientSession session = actor.session();
            List<Membership> members = memberships.inOrganization(session, organization.id());
            List<String> userIds = members.stream().map(Membership::userId).toList();
            memberships.remove(session, members);
            apiTokens.revokeIn(session, organization.id(), userIds);
            invitations.removeAllFrom(session, organization.id());
            organizations.remove(session, organization.id());
            User owner = users.of(caller);
            admission.handOnOrReplace(session, organization, owner);
            erasures.add(session, organization);
            mails.send(session, organization, owner, userIds);
            return organization;
        });
    }
}
