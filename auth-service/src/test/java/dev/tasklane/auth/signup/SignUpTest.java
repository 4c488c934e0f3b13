package dev.tasklane.auth.signup;

import static com.mongodb.client.model.Filters.eq;
import static dev.tasklane.common.error.ErrorCode.EMAIL_INVALID;
import static dev.tasklane.common.error.ErrorCode.INVITATION_INVALID;
import static dev.tasklane.common.error.ErrorCode.PASSWORD_TOKEN_INVALID;
import static dev.tasklane.common.error.ErrorCode.VERIFICATION_TOKEN_INVALID;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Role;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.SendMailRequest.KindCase;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignUpTest extends AuthServiceFixture {

    private final String email = newEmail();

    @Test
    void verifyingAnAddressCreatesTheUserAndTheirOrganization() {
        setPassword(verify(signUp(email)), PASSWORD);

        var me = signIn(email, PASSWORD).me();

        assertThat(me.getEmail()).isEqualTo(email);
        assertThat(me.getOrganizationsList()).containsExactly(me.getOrganization());
        assertThat(me.getOrganization().getRole()).isEqualTo(Role.ROLE_OWNER);
    }

    @Test
    void caseAndSurroundingSpacesDoNotMakeASecondAccount() {
        String shouted = " " + email.toUpperCase(Locale.ROOT) + " ";
        anyone.accounts().signUp(mailTo(shouted));
        setPassword(
                verify(mailbox.take(email, KindCase.VERIFY_EMAIL)
                        .getVerifyEmail()
                        .getToken()),
                PASSWORD);

        assertThat(signIn(shouted, PASSWORD).id())
                .isEqualTo(signIn(email, PASSWORD).id());
    }

    @Test
    void tenParallelVerificationsMakeOneUserAndOneOrganization() {
        String mailed = signUp(email);

        Race<String> race = Race.of(10, runner -> verify(mailed));

        assertThat(race.failures()).isEmpty();
        assertThat(Set.copyOf(race.results())).hasSize(1);
        assertThat(database.getCollection("users").countDocuments(eq("email", email)))
                .isOne();
        setPassword(race.results().get(0), PASSWORD);
        assertThat(signIn(email, PASSWORD).me().getOrganizationsList()).hasSize(1);
    }

    @Test
    void aMailScannersVisitSpoilsNothingAndTheLinkEndsWithThePassword() {
        String mailed = signUp(email);
        String passwordToken = verify(mailed);

        verify(mailed);
        setPassword(passwordToken, PASSWORD);

        assertRefused(VERIFICATION_TOKEN_INVALID, () -> verify(mailed));
    }

    @Test
    void aVerificationLinkLastsOneDay() {
        String mailed = signUp(email);

        clock.advance(Duration.ofHours(23));
        assertThat(verify(mailed)).isNotEmpty();
        clock.advance(Duration.ofHours(1));
        assertRefused(VERIFICATION_TOKEN_INVALID, () -> verify(mailed));
    }

    @Test
    void aNewerLinkRetiresTheOlder() {
        String older = signUp(email);
        String newer = signUp(email);

        assertRefused(VERIFICATION_TOKEN_INVALID, () -> verify(older));
        assertThat(verify(newer)).isNotEmpty();
    }

    @Test
    void aTokenOfOneKindDoesNotServeAsAnother() {
        String mailed = signUp(email);
        String passwordToken = verify(mailed);

        assertRefused(PASSWORD_TOKEN_INVALID, () -> setPassword(mailed, PASSWORD));
        assertRefused(VERIFICATION_TOKEN_INVALID, () -> verify(passwordToken));
        assertRefused(INVITATION_INVALID, () -> accept(mailed));
    }

    @Test
    void signingUpWithAKnownAddressMailsItsOwnerAWayToReset() {
        Person known = newUser();

        anyone.accounts().signUp(mailTo(known.email()));

        setPassword(
                mailbox.take(known.email(), KindCase.ACCOUNT_EXISTS)
                        .getAccountExists()
                        .getToken(),
                OTHER_PASSWORD);
        assertThat(signIn(known.email(), OTHER_PASSWORD).id()).isEqualTo(known.id());
    }

    @Test
    void aSignUpWhileCommsServiceIsDownIsMailedOnceItIsBack() {
        mailbox.beDownFor(email, () -> anyone.accounts().signUp(mailTo(email)));

        assertThat(verify(mailbox.take(email, KindCase.VERIFY_EMAIL)
                        .getVerifyEmail()
                        .getToken()))
                .isNotEmpty();
    }

    @Test
    void theMailAndTheAccountTakeTheBrowsersLanguage() {
        anyone.accounts()
                .signUp(mailTo(email).toBuilder()
                        .setClient(browser.toBuilder().setLocale("de"))
                        .build());

        SendMailRequest mail = mailbox.take(email, KindCase.VERIFY_EMAIL);
        setPassword(verify(mail.getVerifyEmail().getToken()), PASSWORD);

        assertThat(mail.getLocale()).isEqualTo("de");
        assertThat(signIn(email, PASSWORD).me().getLocale()).isEqualTo("de");
    }

    @Test
    void aMalformedAddressIsRefused() {
        assertRefused(EMAIL_INVALID, () -> anyone.accounts().signUp(mailTo("ann@example.com\r\nBcc: bob@example.com")));
    }
}
