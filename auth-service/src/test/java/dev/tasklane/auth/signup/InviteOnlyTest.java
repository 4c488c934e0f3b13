package dev.tasklane.auth.signup;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.VERIFICATION_TOKEN_INVALID;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_ADMIN;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static dev.tasklane.proto.Role.ROLE_OWNER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.OrganizationName;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(InviteOnlyTest.EmptyAndClosed.class)
class InviteOnlyTest extends AuthServiceFixture {

    public static class EmptyAndClosed implements QuarkusTestProfile {

        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("tasklane.signup", "invite", "quarkus.mongodb.database", "without_users");
        }
    }

    @Test
    void onlyTheVeryFirstAccountAndInvitedAddressesGetIn() {
        List<String> hopefuls = List.of(newEmail(), newEmail(), newEmail());
        List<String> mailed = hopefuls.stream().map(this::signUp).toList();

        Race<String> race = Race.of(hopefuls.size(), runner -> {
            setPassword(verify(mailed.get(runner)), PASSWORD);
            return hopefuls.get(runner);
        });
        assertThat(race.results()).hasSize(1);
        assertThat(race.failures()).allMatch(failure -> Failures.is(failure, VERIFICATION_TOKEN_INVALID));
        Person first = signIn(race.results().get(0), PASSWORD);

        String uninvited = newEmail();
        assertThat(anyone.accounts().signUp(mailTo(uninvited))).isEqualTo(NOTHING);
        assertThat(allMailTo(uninvited)).isEmpty();

        assertThat(newTeammate(first, ROLE_MEMBER).orgId()).isEqualTo(first.orgId());
        String invited = newEmail();
        invite(first, invited, ROLE_MEMBER);
        setPassword(verify(signUp(invited)), PASSWORD);

        assertRefused(FORBIDDEN, () -> invite(signIn(invited, PASSWORD), newEmail(), ROLE_MEMBER));
        anOrganizationOfOnesOwnLetsNobodyNewIn(first);
        theRightToLetPeopleInOutlastsTheFirstOrganizationAndItsFounder(first);
    }

    /** Part of the one test, because an installation has only one first account. */
    private void anOrganizationOfOnesOwnLetsNobodyNewIn(Person first) {
        Person member = newTeammate(first, ROLE_MEMBER);
        Person admin = newTeammate(first, ROLE_ADMIN);
        Person inMembersOwn = inNewOrganization(member);
        Person inAdminsOwn = inNewOrganization(admin);

        assertRefused(FORBIDDEN, () -> invite(inMembersOwn, newEmail(), ROLE_MEMBER));
        assertThat(invite(inMembersOwn, admin.email(), ROLE_MEMBER).getEmail()).isEqualTo(admin.email());
        assertThat(newTeammate(inAdminsOwn, ROLE_MEMBER).orgId()).isEqualTo(inAdminsOwn.orgId());

        Person removed = newTeammate(first, ROLE_MEMBER);
        first.teams().removeMember(id(removed.id()));
        first.teams().removeMember(id(admin.id()));

        assertRefused(FORBIDDEN, () -> invite(refresh(removed), newEmail(), ROLE_MEMBER));
        assertRefused(FORBIDDEN, () -> invite(inAdminsOwn, newEmail(), ROLE_MEMBER));
    }

    private void theRightToLetPeopleInOutlastsTheFirstOrganizationAndItsFounder(Person first) {
        deleteOrganization(signIn(first.email(), PASSWORD));
        Person inReplacement = signIn(first.email(), PASSWORD);
        assertThat(invite(inReplacement, newEmail(), ROLE_MEMBER).getRole()).isEqualTo(ROLE_MEMBER);

        Person inSecond = inNewOrganization(signIn(first.email(), PASSWORD));
        deleteOrganization(inReplacement);

        Person inThird = inNewOrganization(inSecond);
        Person heir = newTeammate(inThird, ROLE_OWNER);
        inThird.accounts().deleteAccount(proof(PASSWORD));

        assertThat(newTeammate(heir, ROLE_MEMBER).orgId()).isEqualTo(inThird.orgId());
    }

    private void deleteOrganization(Person owner) {
        OrganizationName name = OrganizationName.newBuilder().setName("Doomed").build();
        owner.teams().renameOrganization(name);
        confirmed(owner).teams().deleteOrganization(name);
    }

    private Person inNewOrganization(Person founder) {
        String orgId = founder.teams()
                .createOrganization(
                        OrganizationName.newBuilder().setName("Mine").build())
                .getId();
        return holderOf(founder.sessions().switchOrganization(id(orgId)));
    }
}
