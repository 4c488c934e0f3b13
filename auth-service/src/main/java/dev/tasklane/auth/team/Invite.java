package dev.tasklane.auth.team;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.throttle.Limit;
import dev.tasklane.auth.throttle.Throttles;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.caller.Roles;
import dev.tasklane.proto.InviteMemberRequest;
import dev.tasklane.proto.ProjectAccess;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Invites an address by mail, whether or not it has an account. */
@Singleton
class Invite {
    private final Invitations invitations;
    private final Users users;
    private final Memberships memberships;
    private final TeamChanges changes;
    private final Admission admission;
    private final Throttles throttles;
    private final InvitationMails mails;
    private final Clock clock;
    private final SharedProjects projects;

    Invite(
            SharedProjects projects,
            Invitations invitations,
            Users users,
            Memberships memberships,
            TeamChanges changes,
            Admission admission,
            Throttles throttles,
            InvitationMails mails,
            Clock clock) {
        this.projects = projects;
        this.invitations = invitations;
        this.users = users;
        this.memberships = memberships;
        this.changes = changes;
        this.admission = admission;
        this.throttles = throttles;
        this.mails = mails;
        this.clock = clock;
    }

    Invitation run(Caller caller, InviteMemberRequest request) {
        Role role = Roles.of(request.getRole());
        caller.require(Role.ADMIN);
        caller.requireSessionToGrant(role);
        Email email = new Email(request.getEmail());
        if (request.hasProjectId()) {
            projects.requireRightToShare(request.getProjectId());
        }
        throttles.counter(Limit.INVITATIONS_FROM_USER, caller.userId()).take();
        throttles.counter(Limit.INVITATIONS_TO_RECIPIENT, email.address()).take();
        User inviter = users.of(caller);
        String id = UUID.randomUUID().toString();
        return changes.by(caller, Role.ADMIN, actor -> {
            actor.requirePowerOver(role);
            Optional<User> invitee = users.byEmail(actor.session(), email);
            if (invitee.flatMap(user -> memberships.of(actor.session(), caller.orgId(), user.id()))
                    .isPresent()) {
                throw invalidInput("email", "That person is already a member. Change their role instead.");
            }
            admission.requireRightToInvite(actor, invitee);
            Invitation invitation = new Invitation(
                    id,
                    caller.orgId(),
                    email.address(),
                    role,
                    inviter.id(),
                    invitee.orElse(inviter).locale(),
                    mails.token(id).hash(),
                    false,
                    clock.instant().plus(Invitation.LIFETIME),
                    grants(caller, request, invitations.openFor(actor.session(), caller.orgId(), email)));
            invitations.add(actor.session(), invitation);
            mails.send(actor.session(), invitation, actor.organization(), inviter);
            return invitation;
        });
    }

    /** An invitation replaces an earlier one, but keeps its projects: someone may be invited to several in a row. */
    private static List<Invitation.ProjectGrant> grants(
            Caller caller, InviteMemberRequest request, Optional<Invitation> earlier) {
        List<Invitation.ProjectGrant> grants =
                new ArrayList<>(earlier.map(Invitation::projects).orElse(List.of()));
        if (request.hasProjectId()) {
            grants.removeIf(grant -> grant.projectId().equals(request.getProjectId()));
            grants.add(new Invitation.ProjectGrant(
                    request.getProjectId(),
                    request.getProjectAccess() != ProjectAccess.PROJECT_ACCESS_READ,
                    caller.userId()));
        }
        return grants;
    }

    List<Invitation> list(Caller caller) {
        caller.require(Role.ADMIN);
        return invitations.openIn(caller.orgId());
    }

    boolean revoke(Caller caller, String id) {
        return changes.by(
                caller,
                Role.ADMIN,
                actor -> invitations.revoke(actor.session(), caller.orgId(), id).isPresent());
    }
}
