package dev.tasklane.auth.team;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.unset;
import static dev.tasklane.common.error.ErrorCode.INVITATION_INVALID;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_ADMIN;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static dev.tasklane.proto.Role.ROLE_OWNER;
import static dev.tasklane.proto.Role.ROLE_VIEWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.AcceptedInvitation;
import dev.tasklane.proto.Invitation;
import dev.tasklane.proto.InvitationMail;
import dev.tasklane.proto.Organization;
import dev.tasklane.proto.OrganizationName;
import dev.tasklane.proto.SendMailRequest.KindCase;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InvitationTest extends AuthServiceFixture {

    private final String email = newEmail();
    private Person owner;

    @BeforeEach
    void foundAnOrganization() {
        owner = newUser();
    }

    @Test
    void aNewcomerAcceptsSetsAPasswordAndWorksInThatOrganization() {
        owner.teams()
                .renameOrganization(
                        OrganizationName.newBuilder().setName("Crew").build());
        Invitation invitation = invite(owner, email.toUpperCase(Locale.ROOT), ROLE_VIEWER);
        assertThat(open()).containsExactly(invitation);
        InvitationMail mail = mailbox.take(email, KindCase.INVITATION).getInvitation();
        assertThat(mail.getOrganizationName()).isEqualTo("Crew");

        setPassword(accept(mail.getToken()).getPasswordToken(), PASSWORD);

        assertThat(signIn(email, PASSWORD).me().getOrganizationsList())
                .containsExactly(Organization.newBuilder()
                        .setId(owner.orgId())
                        .setName("Crew")
                        .setRole(ROLE_VIEWER)
                        .build());
        assertThat(open()).isEmpty();
    }

    @Test
    void anExistingUserJoinsWithoutGettingAWayToSetTheirPassword() {
        Person guest = newUser();
        invite(owner, guest.email(), ROLE_MEMBER);

        assertThat(accept(invitationToken(guest.email())))
                .isEqualTo(
                        AcceptedInvitation.newBuilder().setOrgId(owner.orgId()).build());

        assertThat(guest.me().getOrganizationsList())
                .extracting(Organization::getId)
                .containsExactly(guest.orgId(), owner.orgId());
    }

    @Test
    void acceptingCanBeRepeatedForTheSameOneUserUntilThePasswordIsSet() {
        invite(owner, email, ROLE_MEMBER);
        String mailed = invitationToken(email);

        Race<AcceptedInvitation> race = Race.of(10, runner -> accept(mailed));

        assertThat(race.failures()).isEmpty();
        assertThat(Set.copyOf(race.results())).hasSize(1);
        assertThat(owner.teams().listMembers(NOTHING).getMembersList()).hasSize(2);
        setPassword(race.results().get(0).getPasswordToken(), PASSWORD);
        assertRefused(INVITATION_INVALID, () -> accept(mailed));
    }

    @Test
    void aRevokedOrReplacedInvitationIsRefused() {
        invite(owner, email, ROLE_ADMIN);
        String replaced = invitationToken(email);
        Invitation newer = invite(owner, email, ROLE_VIEWER);
        String revoked = invitationToken(email);
        assertRefused(INVITATION_INVALID, () -> accept(replaced));

        assertThat(owner.teams().revokeInvitation(id(newer.getId())).getFound()).isTrue();

        assertRefused(INVITATION_INVALID, () -> accept(revoked));
    }

    @Test
    void anInvitationLastsSevenDays() {
        invite(owner, email, ROLE_MEMBER);
        String mailed = invitationToken(email);

        clock.advance(Duration.ofDays(7).minusMinutes(1));
        owner = refresh(owner);
        assertThat(open()).hasSize(1);
        clock.advance(Duration.ofMinutes(1));

        assertThat(open()).isEmpty();
        assertRefused(INVITATION_INVALID, () -> accept(mailed));
    }

    @Test
    void aRemovedMemberCannotComeBackByTheOldLink() {
        Person guest = newUser();
        invite(owner, guest.email(), ROLE_MEMBER);
        String mailed = invitationToken(guest.email());
        accept(mailed);

        owner.teams().removeMember(id(guest.id()));

        assertRefused(INVITATION_INVALID, () -> accept(mailed));
    }

    @Test
    void theInvitationsOfAnAdminWhoIsRemovedOrDeletesTheirAccountGoWithThem() {
        Person removed = newTeammate(owner, ROLE_ADMIN);
        Person deleted = newTeammate(owner, ROLE_ADMIN);
        invite(removed, email, ROLE_ADMIN);
        String mailed = invitationToken(email);
        invite(deleted, newEmail(), ROLE_VIEWER);
        Invitation owners = invite(owner, newEmail(), ROLE_MEMBER);

        owner.teams().removeMember(id(removed.id()));
        deleted.accounts().deleteAccount(proof(PASSWORD));

        assertThat(open()).containsExactly(owners);
        assertRefused(INVITATION_INVALID, () -> accept(mailed));
    }

    @Test
    void aLowerRoleKeepsOnlyTheInvitationsThatItCouldMake() {
        Person partner = newTeammate(owner, ROLE_OWNER);
        invite(partner, newEmail(), ROLE_OWNER);
        Invitation asAdmin = invite(partner, email, ROLE_ADMIN);

        setRole(owner, partner, ROLE_ADMIN);
        assertThat(open()).containsExactly(asAdmin);

        setRole(owner, partner, ROLE_MEMBER);
        assertThat(open()).isEmpty();
    }

    @Test
    void anInvitationStoredWithoutItsInviterStillWorks() {
        Invitation invitation = invite(owner, email, ROLE_MEMBER);
        database.getCollection("invitations").updateOne(eq(invitation.getId()), unset("invitedBy"));

        assertThat(accept(invitationToken(email)).getOrgId()).isEqualTo(owner.orgId());
    }

    @Test
    void aMemberCannotBeInvitedAgain() {
        assertInvalid("email", () -> invite(owner, owner.email(), ROLE_VIEWER));
    }

    private List<Invitation> open() {
        return owner.teams().listInvitations(NOTHING).getInvitationsList();
    }
}
