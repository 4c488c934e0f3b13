package dev.tasklane.auth.apitoken;

import static dev.tasklane.common.error.ErrorCode.ACCESS_TOKEN_EXPIRED;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_ADMIN;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static dev.tasklane.proto.Role.ROLE_OWNER;
import static dev.tasklane.proto.Role.ROLE_VIEWER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.CreateApiTokenRequest;
import dev.tasklane.proto.CreatedApiToken;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiTokenTest extends AuthServiceFixture {

    @Test
    void aTokenActsForItsOwnerUntilItIsRevokedAndItsUseIsListed() {
        Person owner = newUser();
        CreatedApiToken created = newApiToken(owner, false);

        assertThat(scriptWith(created).me()).isEqualTo(owner.me());
        assertThat(owner.apiTokens().listApiTokens(NOTHING).getApiTokensList())
                .extracting(listed -> tuple(listed.getName(), listed.hasLastUsedAt()))
                .containsExactly(tuple("Script", true));

        assertThat(owner.apiTokens()
                        .revokeApiToken(id(created.getApiToken().getId()))
                        .getFound())
                .isTrue();
        assertRefused(UNAUTHORIZED, () -> scriptWith(created));
    }

    @Test
    void neitherATokenNorWhatItWasTradedForOutlivesItsExpiry() {
        Person owner = newUser();
        CreateApiTokenRequest.Builder request =
                CreateApiTokenRequest.newBuilder().setName("Brief");
        assertInvalid(
                "expiresAt",
                () -> owner.apiTokens()
                        .createApiToken(request.setExpiresAt(clock.millis() - 1).build()));
        CreatedApiToken created = owner.apiTokens()
                .createApiToken(request.setExpiresAt(clock.millis() + 60_000).build());
        Person script = scriptWith(created);

        clock.advance(Duration.ofMinutes(1));

        assertRefused(ACCESS_TOKEN_EXPIRED, script::me);
        assertRefused(UNAUTHORIZED, () -> scriptWith(created));
    }

    @Test
    void aTokenIsNeverMorePowerfulThanItsOwnerIsNow() {
        Person owner = newUser();
        Person admin = newTeammate(owner, ROLE_ADMIN);
        CreatedApiToken created = newApiToken(admin, false);
        Person earlier = scriptWith(created);

        setRole(owner, admin, ROLE_VIEWER);

        assertThat(scriptWith(created).caller().role()).isEqualTo(Role.VIEWER);
        assertRefused(FORBIDDEN, () -> invite(earlier, newEmail(), ROLE_VIEWER));
    }

    @Test
    void aRemovedMembersTokenStaysDeadWhenTheyJoinAgain() {
        Person owner = newUser();
        Person member = newTeammate(owner, ROLE_MEMBER);
        CreatedApiToken created = newApiToken(member, false);

        owner.teams().removeMember(id(member.id()));
        invite(owner, member.email(), ROLE_MEMBER);
        accept(invitationToken(member.email()));

        assertRefused(UNAUTHORIZED, () -> scriptWith(created));
    }

    @Test
    void aTokenManagesMembersButMakesNobodyAnAdminOrAnOwner() {
        Person founder = newUser();
        Person script = scriptWith(newApiToken(founder, false));
        Person member = newTeammate(script, ROLE_MEMBER);

        for (var role : List.of(ROLE_ADMIN, ROLE_OWNER)) {
            assertRefused(ErrorCode.FORBIDDEN, () -> invite(script, newEmail(), role));
            assertRefused(ErrorCode.FORBIDDEN, () -> setRole(script, member, role));
        }
        setRole(founder, member, ROLE_ADMIN);

        assertThat(setRole(script, member, ROLE_VIEWER).getRole()).isEqualTo(ROLE_VIEWER);
    }
}
