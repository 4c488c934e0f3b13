package dev.tasklane.auth.access;

import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static dev.tasklane.proto.Role.ROLE_VIEWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.AccessEvent;
import dev.tasklane.proto.CreatedApiToken;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WatchAccessTest extends AuthServiceFixture {

    @Test
    void aGatewayHearsOfEveryWayThatASessionOrApiTokenEnds() {
        Person user = newUser();
        Map<String, Consumer<Person>> endings = new LinkedHashMap<>();
        endings.put(
                "signing out",
                other -> anyone.sessions().logout(token(other.tokens().getRefreshToken())));
        endings.put(
                "ending it",
                other -> user.sessions().endSession(id(other.caller().sessionId())));
        endings.put("ending all others", other -> user.sessions().endOtherSessions(NOTHING));
        endings.put("a replay", other -> {
            refresh(refresh(other));
            assertSignedOut(other);
        });
        endings.put("a new password", other -> changePassword(user, PASSWORD, PASSWORD));
        endings.put("a reset", other -> setPassword(resetPassword(user.email()), PASSWORD));
        endings.put("deleting the account", other -> other.accounts().deleteAccount(proof(PASSWORD)));

        try (Listening<AccessEvent> gateway = watch()) {
            gateway.next(AccessEvent::hasCaughtUp);
            CreatedApiToken created = newApiToken(user, false);
            Person script = scriptWith(created);
            user.apiTokens().revokeApiToken(id(created.getApiToken().getId()));
            assertEnds(script, gateway, "revoking an API token");

            endings.forEach((how, end) -> {
                Person other = signIn(user.email(), PASSWORD);
                end.accept(other);
                assertEnds(other, gateway, how);
            });
        }
    }

    @Test
    void aNewRoleAndARemovalOutdateEarlierAccessTokensButNotLaterOnes() {
        Person owner = newUser();
        Person member = newTeammate(owner, ROLE_MEMBER);
        Predicate<AccessEvent> aboutMember =
                event -> event.getMembership().getUserId().equals(member.id())
                        && event.getMembership().getOrgId().equals(owner.orgId());

        try (Listening<AccessEvent> gateway = watch()) {
            gateway.next(AccessEvent::hasCaughtUp);

            setRole(owner, member, ROLE_VIEWER);
            long demoted = gateway.next(aboutMember).getMembership().getRoleSince();
            assertThat(demoted)
                    .isGreaterThan(member.caller().roleSince())
                    .isEqualTo(refresh(member).caller().roleSince());

            owner.teams().removeMember(id(member.id()));
            assertThat(gateway.next(aboutMember).getMembership().getRoleSince()).isGreaterThan(demoted);
        }
    }

    @Test
    void aGatewayThatStartsLaterCatchesUpOnTheLastTokenLifetimeOnly() {
        Person longAgo = newUser();
        anyone.sessions().logout(token(longAgo.tokens().getRefreshToken()));
        clock.advance(Duration.ofMinutes(5));
        Person lately = signIn(longAgo.email(), PASSWORD);
        anyone.sessions().logout(token(lately.tokens().getRefreshToken()));
        clock.advance(Duration.ofMinutes(14));

        try (Listening<AccessEvent> gateway = watch()) {
            assertThat(gateway.readUntil(AccessEvent::hasCaughtUp))
                    .extracting(AccessEvent::getEndedSessionId)
                    .contains(lately.caller().sessionId())
                    .doesNotContain(longAgo.caller().sessionId());
            gateway.next(AccessEvent::hasHeartbeat);
        }
    }

    private static void assertEnds(Person person, Listening<AccessEvent> gateway, String how) {
        AccessEvent heard = gateway.next(
                event -> event.getEndedSessionId().equals(person.caller().sessionId()));
        assertThat(heard.getRelevantUntil())
                .as(how)
                .isGreaterThan(person.caller().expiresAt().toEpochMilli());
    }

    private Listening<AccessEvent> watch() {
        return new Listening<>(() ->
                anyone.sessions().withDeadlineAfter(Duration.ofSeconds(30)).watchAccess(NOTHING));
    }
}
