package dev.tasklane.auth.team;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_ADMIN;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static dev.tasklane.proto.Role.ROLE_OWNER;
import static dev.tasklane.proto.Role.ROLE_VIEWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Organization;
import dev.tasklane.proto.OrganizationName;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class MembersTest extends AuthServiceFixture {

    private Person owner;

    @BeforeEach
    void foundAnOrganization() {
        owner = newUser();
    }

    @Test
    void theLastOwnerCannotLeaveOrBeDemoted() {
        newTeammate(owner, ROLE_ADMIN);

        assertRefused(FORBIDDEN, () -> leave(owner));
        assertRefused(FORBIDDEN, () -> setRole(owner, owner, ROLE_ADMIN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"leave", "step down", "demote each other", "remove each other", "delete their accounts"})
    void oneOwnerRemainsWhenTwoAtOnceTryTo(String act) {
        List<Person> owners = List.of(owner, newTeammate(owner, ROLE_OWNER));
        Person witness = newTeammate(owner, ROLE_VIEWER);

        Race<Object> race = Race.of(2, runner -> {
            Person self = owners.get(runner);
            Person other = owners.get(1 - runner);
            return switch (act) {
                case "leave" -> leave(self);
                case "step down" -> setRole(self, self, ROLE_MEMBER);
                case "demote each other" -> setRole(self, other, ROLE_ADMIN);
                case "remove each other" -> self.teams().removeMember(id(other.id()));
                default -> self.accounts().deleteAccount(proof(PASSWORD));
            };
        });

        assertThat(race.failures()).singleElement().matches(failure -> Failures.is(failure, FORBIDDEN));
        assertThat(witness.teams().listMembers(NOTHING).getMembersList())
                .filteredOn(member -> member.getRole() == ROLE_OWNER)
                .hasSize(1);
    }

    @Test
    void anAdminManagesMembersButCannotMakeOrUnmakeAnOwner() {
        Person admin = newTeammate(owner, ROLE_ADMIN);
        Person second = newTeammate(admin, ROLE_VIEWER);
        assertThat(setRole(admin, second, ROLE_ADMIN).getRole()).isEqualTo(ROLE_ADMIN);

        assertRefused(FORBIDDEN, () -> setRole(admin, second, ROLE_OWNER));
        assertRefused(FORBIDDEN, () -> setRole(admin, admin, ROLE_OWNER));
        assertRefused(FORBIDDEN, () -> invite(admin, newEmail(), ROLE_OWNER));

        setRole(owner, second, ROLE_OWNER);
        assertRefused(FORBIDDEN, () -> setRole(admin, second, ROLE_MEMBER));
        assertRefused(FORBIDDEN, () -> admin.teams().removeMember(id(second.id())));
    }

    @Test
    void whoeverLeavesTheirOnlyOrganizationStaysSignedInWithOneOfTheirOwn() {
        Person viewer = newTeammate(owner, ROLE_VIEWER);

        assertThat(leave(viewer).getFound()).isTrue();

        Organization now = refresh(viewer).me().getOrganization();
        assertThat(now.getId()).isNotEqualTo(owner.orgId());
        assertThat(now.getRole()).isEqualTo(ROLE_OWNER);
    }

    @Test
    void switchingMovesThisSessionAndLaterSignInsButNoOtherSession() {
        Person elsewhere = signIn(owner.email(), PASSWORD);
        String second = owner.teams()
                .createOrganization(
                        OrganizationName.newBuilder().setName("Side project").build())
                .getId();

        assertThat(holderOf(owner.sessions().switchOrganization(id(second))).orgId())
                .isEqualTo(second);

        assertThat(refresh(owner).orgId()).isEqualTo(second);
        assertThat(signIn(owner.email(), PASSWORD).orgId()).isEqualTo(second);
        assertThat(refresh(elsewhere).orgId()).isEqualTo(owner.orgId());
    }

    private static Found leave(Person person) {
        return person.teams().removeMember(id(person.id()));
    }
}
