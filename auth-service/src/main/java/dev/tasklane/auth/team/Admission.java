package dev.tasklane.auth.team;

import com.mongodb.client.ClientSession;
import dev.tasklane.auth.Settings;
import dev.tasklane.auth.organization.CreateOrganization;
import dev.tasklane.auth.organization.Membership;
import dev.tasklane.auth.organization.Memberships;
import dev.tasklane.auth.organization.Organization;
import dev.tasklane.auth.organization.Organizations;
import dev.tasklane.auth.user.User;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Where accounts are by invitation only, owning an organization is not enough to hand one out: anyone can create an
 * organization, and a removed member is given one.
 */
@Singleton
public class Admission {
    private final Settings settings;
    private final Memberships memberships;
    private final Organizations organizations;
    private final CreateOrganization createOrganization;

    Admission(
            Settings settings,
            Memberships memberships,
            Organizations organizations,
            CreateOrganization createOrganization) {
        this.settings = settings;
        this.memberships = memberships;
        this.organizations = organizations;
        this.createOrganization = createOrganization;
    }

    /** An account that the inviter shares no organization with is refused like none, so the answer reveals nothing. */
    void requireRightToInvite(TeamChanges.Actor actor, Optional<User> invitee) {
        if (settings.signup() == Settings.SignUp.OPEN
                || mayAdmitNewcomers(actor.organization())
                || invitee.filter(user -> areColleagues(actor.membership().userId(), user.id()))
                        .isPresent()) {
            return;
        }
        throw ErrorCode.FORBIDDEN.error(
                "This Tasklane is by invitation only, and this organization can invite only people who are in another one with you.");
    }

    /** For an organization that its owner removes. Without heirs, an installation might never admit anyone again. */
    public void handOn(ClientSession session, Organization removed, List<Membership> ofItsOwner) {
        if (isFromSignUp(removed)) {
            organizations.setOrigin(session, owned(ofItsOwner), Organization.Origin.SIGN_UP);
        }
    }

    /** The same for an owner who keeps their account. Where it matters, one who owns no other is given a new one. */
    void handOnOrReplace(ClientSession session, Organization removed, User owner) {
        List<Membership> remaining = memberships.ofUser(session, owner.id());
        handOn(session, removed, remaining);
        if (isFromSignUp(removed) && owned(remaining).isEmpty() && settings.signup() != Settings.SignUp.OPEN) {
            createOrganization.forUser(session, owner, Organization.Origin.SIGN_UP);
        }
    }

    private static List<String> owned(List<Membership> ofOneUser) {
        return ofOneUser.stream()
                .filter(member -> member.role() == Role.OWNER)
                .map(Membership::orgId)
                .toList();
    }

    /** It came from a sign-up, or one of its owners manages an organization that did. */
    private boolean mayAdmitNewcomers(Organization organization) {
        if (isFromSignUp(organization)) {
            return true;
        }
        List<String> managedByOwners = memberships.inOrganization(organization.id()).stream()
                .filter(member -> member.role() == Role.OWNER)
                .flatMap(owner -> memberships.ofUser(owner.userId()).stream())
                .filter(elsewhere -> elsewhere.role().includes(Role.ADMIN))
                .map(Membership::orgId)
                .toList();
        return organizations.byIds(managedByOwners).values().stream().anyMatch(Admission::isFromSignUp);
    }

    private static boolean isFromSignUp(Organization organization) {
        return organization.origin() != Organization.Origin.MEMBER;
    }

    private boolean areColleagues(String userId, String otherId) {
        return memberships.ofUser(userId).stream()
                .anyMatch(own -> memberships.of(own.orgId(), otherId).isPresent());
    }
}
