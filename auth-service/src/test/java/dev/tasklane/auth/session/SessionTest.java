package dev.tasklane.auth.session;

import static dev.tasklane.common.error.ErrorCode.ACCESS_TOKEN_EXPIRED;
import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.Deployment;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.TestKeys;
import dev.tasklane.proto.OrganizationName;
import dev.tasklane.proto.SendMailRequest.KindCase;
import dev.tasklane.proto.Session;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.Token;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SessionTest extends AuthServiceFixture {

    @Inject
    Deployment deployment;

    private Person user;

    @BeforeEach
    void signUpAndIn() {
        user = newUser();
    }

    @Test
    void aWrongPasswordAnUnknownAddressAndNoPasswordYetGetTheSameAnswer() {
        String withoutPassword = newEmail();
        verify(signUp(withoutPassword));

        assertThat(Stream.of(user.email(), newEmail(), withoutPassword)
                        .map(email -> assertRefused(INVALID_CREDENTIALS, () -> signIn(email, OTHER_PASSWORD))
                                .getMessage())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void anAccessTokenLastsFifteenMinutes() {
        clock.advance(Duration.ofMinutes(14));
        assertThat(user.me().getId()).isEqualTo(user.id());

        clock.advance(Duration.ofSeconds(61));
        assertRefused(ACCESS_TOKEN_EXPIRED, user::me);
        assertThat(refresh(user).me().getId()).isEqualTo(user.id());
    }

    @Test
    void tenParallelRefreshesAllSucceedWithTheSameSuccessor() {
        Race<Person> race = Race.of(10, runner -> refresh(user));

        assertThat(race.failures()).isEmpty();
        assertThat(race.results().stream()
                        .map(tab -> tab.tokens().getRefreshToken())
                        .distinct())
                .hasSize(1)
                .doesNotContain(user.tokens().getRefreshToken());
        assertThat(refresh(race.results().get(0)).caller().sessionId())
                .isEqualTo(user.caller().sessionId());
    }

    @Test
    void aReplayAfterTheGracePeriodEndsTheSession() {
        Person current = refresh(user);

        clock.advance(Duration.ofSeconds(31));

        assertSignedOut(user);
        assertSignedOut(current);
    }

    @Test
    void aTokenFromTwoRotationsAgoEndsTheSessionAtOnce() {
        Person current = refresh(refresh(user));

        assertSignedOut(user);
        assertSignedOut(current);
    }

    @Test
    void aSessionLastsSevenDaysFromItsLastUse() {
        clock.advance(Duration.ofDays(6));
        Person later = refresh(user);
        clock.advance(Duration.ofDays(6));
        Person latest = refresh(later);

        clock.advance(Duration.ofDays(7));

        assertSignedOut(latest);
    }

    @Test
    void everySignInOpensItsOwnSessionAndSigningOutEndsOnlyThatOne() {
        Person elsewhere = signIn(user.email(), PASSWORD);

        anyone.sessions().logout(token(user.tokens().getRefreshToken()));

        assertSignedOut(user);
        assertThat(refresh(elsewhere).caller().sessionId())
                .isNotEqualTo(user.caller().sessionId());
    }

    @Test
    void aUserListsTheirSessionsAndEndsOneOrAllOthers() {
        Person phone = signIn(credentials(user.email(), PASSWORD)
                .setClient(browser.toBuilder().setUserAgent("Phone")));
        Person tablet = signIn(credentials(user.email(), PASSWORD)
                .setClient(browser.toBuilder().setUserAgent("Tablet")));
        assertThat(user.sessions().listSessions(NOTHING).getSessionsList())
                .extracting(Session::getUserAgent, Session::getIsCurrent)
                .containsExactly(tuple("Tablet", false), tuple("Phone", false), tuple("", true));

        assertThat(user.sessions().endSession(id(phone.caller().sessionId())).getFound())
                .isTrue();
        assertSignedOut(phone);
        Person stillIn = refresh(tablet);

        user.sessions().endOtherSessions(NOTHING);
        assertSignedOut(stillIn);
        assertThat(refresh(user).sessions().listSessions(NOTHING).getSessionsList())
                .hasSize(1);
    }

    @Test
    void rotatingTheSigningKeySignsNobodyOut() throws IOException {
        Path next = TestKeys.create();
        Files.copy(
                next.resolve("shared/verify-1.pem"), deployment.sharedKeysDir().resolve("verify-2.pem"));
        Files.move(
                next.resolve("auth/signing-key.pem"),
                deployment.keysDir().resolve("auth/signing-key.pem"),
                StandardCopyOption.ATOMIC_MOVE);
        clock.advance(Duration.ofSeconds(1));

        Person refreshed = refresh(user);

        assertThat(header(refreshed)).isNotEqualTo(header(user));
        assertThat(refreshed.me()).isEqualTo(user.me());
    }

    @Test
    void aClientWhoseAnswerWasLostRefreshesAgainLaterWithItsKey() {
        Token attempt = attempt("the key of this browser");
        SessionTokens lost = anyone.sessions().refreshTokens(attempt);
        clock.advance(Duration.ofDays(2));

        SessionTokens repeated = anyone.sessions().refreshTokens(attempt);

        assertThat(repeated.getRefreshToken()).isEqualTo(lost.getRefreshToken());
        assertThat(dump()).doesNotContain(attempt.getAttemptKey());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "the key of another browser"})
    void aReplayWithoutThatKeyEndsTheSession(String key) {
        Token attempt = attempt("the key of this browser");
        anyone.sessions().refreshTokens(attempt);
        clock.advance(Duration.ofSeconds(31));

        assertRefused(ErrorCode.REFRESH_TOKEN_INVALID, () -> anyone.sessions().refreshTokens(attempt(key)));
        assertRefused(ErrorCode.REFRESH_TOKEN_INVALID, () -> anyone.sessions().refreshTokens(attempt));
    }

    @Test
    void anAttemptThatArrivesAfterLaterOnesGetsNothingAndEndsNothing() {
        Token attempt = attempt("the key of this browser");
        SessionTokens latest = anyone.sessions()
                .refreshTokens(token(anyone.sessions().refreshTokens(attempt).getRefreshToken()));

        assertRefused(ErrorCode.REFRESH_TOKEN_INVALID, () -> anyone.sessions().refreshTokens(attempt));
        assertThat(anyone.sessions()
                        .refreshTokens(token(latest.getRefreshToken()))
                        .getAccessToken())
                .isNotEmpty();
        assertInvalid("attemptKey", () -> anyone.sessions().refreshTokens(attempt("guessable")));
    }

    @Test
    void aTokenCutAfterItsDotCanEndTheSession() {
        String text = user.tokens().getRefreshToken();

        anyone.sessions().logout(token(text.substring(0, text.indexOf('.') + 1)));

        assertSignedOut(user);
    }

    @Test
    void anAccountWhoseDomainWasStoredWithSsForSharpSStillSignsInAndResets() {
        String stored = newEmail().replace("example.com", "strasse.example");
        String typed = stored.replace("strasse", "straße");
        setPassword(verify(signUp(stored)), PASSWORD);

        assertThat(signIn(typed, PASSWORD).email()).isEqualTo(stored);
        anyone.accounts().resetPassword(mailTo(typed));
        mailbox.take(stored, KindCase.RESET_PASSWORD);

        anyone.accounts().signUp(mailTo(typed));
        mailbox.take(stored.replace("strasse", "xn--strae-oqa"), KindCase.VERIFY_EMAIL);
        assertThat(mailbox.unreadBy(stored)).isEmpty();
    }

    @Test
    void aRefreshCanAskForAnotherOfTheUsersOrganizationsWithoutMovingTheSession() {
        String other = user.teams()
                .createOrganization(
                        OrganizationName.newBuilder().setName("Other").build())
                .getId();

        for (var asked : Map.of(other, other, newUser().orgId(), user.orgId(), "", user.orgId())
                .entrySet()) {
            SessionTokens tokens = anyone.sessions()
                    .refreshTokens(
                            attempt("").toBuilder().setOrgId(asked.getKey()).build());
            assertThat(holderOf(token(tokens.getAccessToken())).orgId()).isEqualTo(asked.getValue());
        }
    }

    private Token attempt(String key) {
        return Token.newBuilder()
                .setToken(user.tokens().getRefreshToken())
                .setAttemptKey(key)
                .build();
    }

    /** Names the key. */
    private static String header(Person person) {
        return person.tokens().getAccessToken().split("\\.", 2)[0];
    }
}
