package dev.tasklane.auth.account;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.apitoken.ApiTokens;
import dev.tasklane.auth.credential.Credentials;
import dev.tasklane.auth.credential.Passwords;
import dev.tasklane.auth.directory.Erasures;
import dev.tasklane.auth.link.Links;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.organization.Organizations;
import dev.tasklane.auth.session.Sessions;
import dev.tasklane.auth.team.Admission;
import dev.tasklane.auth.team.Invitations;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.PasswordProof;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Removes a user's personal data, and the organizations in which they were alone. */
@Singleton
class DeleteAccount {
    private final Passwords passwords;
    private final Users users;
    private final Organizations organizations;
    private final Memberships memberships;
    private final Sessions sessions;
    private final ApiTokens apiTokens;
    private final Links links;
    private final Invitations invitations;
    private final Erasures erasures;
    private final Transactions transactions;
    private final Credentials credentials;
    private final Admission admission;

    DeleteAccount(
            Passwords passwords,
            Users users,
            Organizations organizations,
            Memberships memberships,
            Sessions sessions,
            ApiTokens apiTokens,
            Links links,
            Invitations invitations,
            Erasures erasures,
            Transactions transactions,
            Credentials credentials,
            Admission admission) {
        this.passwords = passwords;
        this.users = users;
        this.organizations = organizations;
        this.memberships = memberships;
        this.sessions = sessions;
        this.apiTokens = apiTokens;
        this.links = links;
        this.invitations = invitations;
        this.erasures = erasures;
        this.transactions = transactions;
        this.credentials = credentials;
        this.admission = admission;
    }

    void run(Caller caller, PasswordProof proof) {
        User checked = passwords.confirm(caller, proof);
        transactions.run(session -> {
            User user = users.lockIfPasswordUnchanged(session, checked);
            List<String> dissolved = new ArrayList<>();
            List<Membership> all = memberships.ofUser(session, user.id());
            for (Membership member : all) {
                if (leave(session, member, all)) {
                    dissolved.add(member.orgId());
                }
            }
            Email email = new Email(user.email());
            sessions.endAll(session, user.id());
            apiTokens.revokeAll(session, user.id());
            links.removeAll(session, email);
            invitations.removeAllTo(session, email);
            credentials.removeAll(session, user);
            erasures.add(session, user, dissolved);
            users.remove(session, user.id());
        });
    }

    /** True if the organization went with them. */
    private boolean leave(ClientSession session, Membership member, List<Membership> all) {
        Organization organization = organizations.lock(session, member.orgId()).orElseThrow();
        boolean isAlone = memberships.isAlone(session, member);
        if (isAlone) {
            organizations.remove(session, organization.id());
            admission.handOn(session, organization, all);
            invitations.removeAllFrom(session, organization.id());
        } else if (memberships.isLastOwner(session, member)) {
            throw ErrorCode.FORBIDDEN.error(
                    "You are the only owner of “" + organization.name() + "”. Make someone else an owner first.");
        }
        memberships.remove(session, member);
        invitations.withdrawOpenFrom(session, member);
        return isAlone;
    }
}
