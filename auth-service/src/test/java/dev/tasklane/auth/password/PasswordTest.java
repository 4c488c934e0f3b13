package dev.tasklane.auth.password;

import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.error.ErrorCode.PASSWORD_TOKEN_INVALID;
import static dev.tasklane.common.error.ErrorCode.PASSWORD_TOO_WEAK;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.SecurityNotice.SECURITY_NOTICE_PASSWORD_CHANGED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.CreatedApiToken;
import dev.tasklane.proto.SendMailRequest.KindCase;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordTest extends AuthServiceFixture {

    @Test
    void aPasswordMayHoldSpacesAndAnyScriptAndIsNeitherTrimmedNorCut() {
        String email = newEmail();
        String password = " Пароль 密码 caf\u00e9 " + "x".repeat(100);
        setPassword(verify(signUp(email)), password);

        assertThat(signIn(email, password.replace("\u00e9", "e\u0301")).email()).isEqualTo(email);
        for (String near : List.of(
                password.strip(), password.toLowerCase(Locale.ROOT), password.substring(0, password.length() - 1))) {
            assertRefused(INVALID_CREDENTIALS, () -> signIn(email, near));
        }
    }

    @Test
    void tenParallelSetPasswordCallsLetExactlyOneThrough() {
        String email = newEmail();
        String token = verify(signUp(email));

        Race<String> race = Race.of(10, runner -> {
            setPassword(token, PASSWORD + runner);
            return PASSWORD + runner;
        });

        assertThat(race.results()).hasSize(1);
        assertThat(race.failures()).allMatch(failure -> Failures.is(failure, PASSWORD_TOKEN_INVALID));
        assertThat(signIn(email, race.results().get(0)).email()).isEqualTo(email);
    }

    @Test
    void aResetWorksOnceEndsEverySessionAndApiTokenAndMailsANotice() {
        Person user = newUser();
        CreatedApiToken script = newApiToken(user, false);
        String token = resetPassword(user.email());

        setPassword(token, OTHER_PASSWORD);

        assertRefused(PASSWORD_TOKEN_INVALID, () -> setPassword(token, PASSWORD));
        assertSignedOut(user);
        assertRefused(UNAUTHORIZED, () -> scriptWith(script));
        assertRefused(INVALID_CREDENTIALS, () -> signIn(user.email(), PASSWORD));
        assertThat(signIn(user.email(), OTHER_PASSWORD).id()).isEqualTo(user.id());
        assertThat(mailbox.take(user.email(), KindCase.SECURITY_NOTICE).getSecurityNotice())
                .isEqualTo(SECURITY_NOTICE_PASSWORD_CHANGED);
    }

    @Test
    void aResetLinkLastsFifteenMinutesOrUntilANewerOne() {
        String email = newUser().email();
        String older = resetPassword(email);
        String newer = resetPassword(email);

        assertRefused(PASSWORD_TOKEN_INVALID, () -> setPassword(older, OTHER_PASSWORD));
        clock.advance(Duration.ofMinutes(14));
        anyone.accounts().verifyPasswordToken(token(newer));
        clock.advance(Duration.ofMinutes(1));
        assertRefused(PASSWORD_TOKEN_INVALID, () -> setPassword(newer, OTHER_PASSWORD));
    }

    @Test
    void aWeakPasswordIsRefusedAndDoesNotUseUpTheLink() {
        String token = verify(signUp(newEmail()));

        assertRefused(PASSWORD_TOO_WEAK, () -> setPassword(token, "password"));

        assertThat(anyone.accounts().verifyPasswordToken(token(token))).isEqualTo(NOTHING);
    }

    @Test
    void aResetForAnUnknownAddressIsAnsweredAlikeAndMailsNothing() {
        String unknown = newEmail();

        assertThat(anyone.accounts().resetPassword(mailTo(unknown))).isEqualTo(NOTHING);

        assertThat(allMailTo(unknown)).isEmpty();
    }

    @Test
    void changingThePasswordNeedsTheCurrentOneAndAStrongNewOne() {
        Person user = newUser();

        assertRefused(INVALID_CREDENTIALS, () -> changePassword(user, "not the password", OTHER_PASSWORD));
        assertRefused(PASSWORD_TOO_WEAK, () -> changePassword(user, PASSWORD, "password"));

        assertThat(signIn(user.email(), PASSWORD).id()).isEqualTo(user.id());
    }

    @Test
    void changingThePasswordEndsOtherSessionsAndResetLinksAndMailsANotice() {
        Person here = newUser();
        Person elsewhere = signIn(here.email(), PASSWORD);
        String link = resetPassword(here.email());

        changePassword(here, PASSWORD, OTHER_PASSWORD);

        assertSignedOut(elsewhere);
        assertRefused(PASSWORD_TOKEN_INVALID, () -> setPassword(link, PASSWORD));
        assertThat(refresh(here).id())
                .isEqualTo(signIn(here.email(), OTHER_PASSWORD).id());
        assertThat(mailbox.take(here.email(), KindCase.SECURITY_NOTICE).getSecurityNotice())
                .isEqualTo(SECURITY_NOTICE_PASSWORD_CHANGED);
    }

    @Test
    void aPasswordDoesNotExpire() {
        Person user = newUser();

        clock.advance(Duration.ofDays(800));

        assertThat(signIn(user.email(), PASSWORD).id()).isEqualTo(user.id());
    }
}
