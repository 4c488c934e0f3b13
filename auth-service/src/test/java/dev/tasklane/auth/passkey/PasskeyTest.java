package dev.tasklane.auth.passkey;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;
import static dev.tasklane.common.error.ErrorCode.ACCOUNT_DISABLED;
import static dev.tasklane.common.error.ErrorCode.CONFIRMATION_REQUIRED;
import static dev.tasklane.common.error.ErrorCode.CONFLICT;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.error.ErrorCode.RATE_LIMITED;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.SecurityNotice.SECURITY_NOTICE_PASSKEY_ADDED;
import static dev.tasklane.proto.SecurityNotice.SECURITY_NOTICE_PASSKEY_REMOVED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.AuthenticatorApp;
import dev.tasklane.auth.Person;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.AddPasskeyRequest;
import dev.tasklane.proto.ChangePasswordRequest;
import dev.tasklane.proto.Passkey;
import dev.tasklane.proto.PasskeyResponse;
import dev.tasklane.proto.RenamePasskeyRequest;
import dev.tasklane.proto.SignInResult;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasskeyTest extends AuthServiceFixture {

    private final Device device = new Device();
    private Person user;
    private Passkey passkey;

    @BeforeEach
    void addAPasskey() {
        user = confirmed(newUser());
        passkey = add(user, device);
    }

    @Test
    void aPasskeySignsInWithoutAnAddressAndItsOwnerIsToldOfIt() {
        assertThat(holderOf(signIn(device).getTokens()).id()).isEqualTo(user.id());

        assertThat(user.waysIn().getCredentials(NOTHING).getPasskeysList())
                .singleElement()
                .matches(Passkey::hasLastUsedAt);
        assertTold(user, SECURITY_NOTICE_PASSKEY_ADDED);
    }

    @Test
    void addingOneNeedsFreshProofInThatVerySession() {
        assertRefused(CONFIRMATION_REQUIRED, () -> add(signIn(user.email(), PASSWORD), new Device()));

        String begunElsewhere = new Device().create(user.passkeys().startPasskeyRegistration(NOTHING));
        assertRefused(INVALID_CREDENTIALS, () -> add(newUser(), begunElsewhere));

        clock.advance(Duration.ofMinutes(5));
        assertRefused(CONFIRMATION_REQUIRED, () -> add(user, new Device()));
    }

    @Test
    void aPasskeyForAnotherOriginOrSiteOrWithAnotherKeyIsRefused() {
        Device phished = new Device();
        phished.origin = "https://tasks.example.com.example.org";
        assertRefused(INVALID_CREDENTIALS, () -> add(user, phished));

        device.origin = "https://other.tasks.example.com";
        assertRefused(INVALID_CREDENTIALS, () -> signIn(device));
        device.origin = "https://tasks.example.com";
        device.site = "example.com";
        assertRefused(INVALID_CREDENTIALS, () -> signIn(device));
        device.site = "tasks.example.com";
        assertThat(signIn(device).hasTokens()).isTrue();
        device.key = Device.newKey();
        assertRefused(INVALID_CREDENTIALS, () -> signIn(device));
    }

    @Test
    void anAssertionWorksOnceEvenInParallelAndNotLate() {
        String assertion = device.sign(anyone.passkeys().startPasskeySignIn(browser));
        Race<SignInResult> race = Race.of(4, runner -> present(assertion));
        assertThat(race.results()).hasSize(1);
        assertThat(race.failures()).allMatch(failure -> Failures.is(failure, INVALID_CREDENTIALS));

        String late = device.sign(anyone.passkeys().startPasskeySignIn(browser));
        clock.advance(Duration.ofMinutes(10));
        assertRefused(INVALID_CREDENTIALS, () -> present(late));
    }

    @Test
    void aCloneWhoseCounterLagsIsRefused() {
        device.counter = 5;
        assertThat(signIn(device).hasTokens()).isTrue();

        device.counter = 4;
        assertRefused(INVALID_CREDENTIALS, () -> signIn(device));
    }

    @Test
    void nobodyCanRegisterSomeoneElsesCredentialId() {
        assertRefused(CONFLICT, () -> add(confirmed(newUser()), device));
    }

    @Test
    void aMalformedResponseIsRefusedAndIsNoFault() {
        String good = device.sign(anyone.passkeys().startPasskeySignIn(browser));

        for (String malformed : List.of(
                "",
                "null",
                "[]",
                "{}",
                "{\"response\":{}}",
                good.substring(0, 200),
                good.replace("signature", "other"),
                good.replace("authenticatorData", "other"))) {
            assertRefused(INVALID_CREDENTIALS, () -> present(malformed));
            assertRefused(INVALID_CREDENTIALS, () -> add(user, malformed));
        }
        assertInvalid("response", () -> present("x".repeat(70_000)));
    }

    @Test
    void onlyAPasskeyThatVerifiedItsUserReplacesTheCode() {
        AuthenticatorApp app = turnOnTotp(user);
        assertThat(signIn(device).hasTokens()).isTrue();

        device.verifiesUser = false;
        SignInResult halfway = signIn(device);
        assertThat(halfway.hasTokens()).isFalse();
        assertThat(enterCode(halfway.getCodeToken(), app.code()).id()).isEqualTo(user.id());
    }

    @Test
    void guessesAtTheCodeAreThrottledAcrossSignIns() {
        AuthenticatorApp app = turnOnTotp(user);
        device.verifiesUser = false;

        for (int guess = 0; guess < 10; guess++) {
            assertRefused(INVALID_CREDENTIALS, () -> enterCode(signIn(device).getCodeToken(), "wrong"));
        }

        assertRefused(RATE_LIMITED, () -> enterCode(signIn(device).getCodeToken(), app.code()));
    }

    @Test
    void onlyOnesOwnPasskeyConfirms() {
        Person stranger = newUser();
        assertRefused(INVALID_CREDENTIALS, () -> confirm(stranger));
        assertThat(stranger.waysIn().getCredentials(NOTHING).getIsConfirmed()).isFalse();

        Person again = holderOf(signIn(device).getTokens());
        confirm(again);
        again.accounts()
                .changePassword(ChangePasswordRequest.newBuilder()
                        .setCurrent(CONFIRMED)
                        .setNewPassword(OTHER_PASSWORD)
                        .build());
        assertThat(signIn(user.email(), OTHER_PASSWORD).id()).isEqualTo(user.id());
    }

    @Test
    void onlyItsOwnerRenamesAndRemovesIt() {
        RenamePasskeyRequest rename = RenamePasskeyRequest.newBuilder()
                .setId(passkey.getId())
                .setName("Phone")
                .build();
        Person stranger = confirmed(newUser());
        assertRefused(NOT_FOUND, () -> stranger.passkeys().renamePasskey(rename));
        assertThat(stranger.passkeys().removePasskey(id(passkey.getId())).getFound())
                .isFalse();

        assertThat(user.passkeys().renamePasskey(rename).getName()).isEqualTo("Phone");
        assertThat(user.passkeys().removePasskey(id(passkey.getId())).getFound())
                .isTrue();

        assertRefused(INVALID_CREDENTIALS, () -> signIn(device));
        assertTold(user, SECURITY_NOTICE_PASSKEY_REMOVED);
    }

    @Test
    void aPasskeyOfTheSitesFormerNameIsNoWayInButOneThatNamesNoSiteIs() {
        Passkey working = add(user, new Device());
        database.getCollection("users").updateOne(eq("_id", user.id()), unset("passwordHash"));
        database.getCollection("passkeys").updateOne(eq("_id", passkey.getId()), set("site", "former.example.com"));

        assertThat(user.waysIn().getCredentials(NOTHING).getPasskeysList())
                .filteredOn(Passkey::getIsRetired)
                .extracting(Passkey::getId)
                .containsExactly(passkey.getId());
        assertRefused(FORBIDDEN, () -> user.passkeys().removePasskey(id(working.getId())));

        database.getCollection("passkeys").updateOne(eq("_id", passkey.getId()), unset("site"));
        assertThat(user.passkeys().removePasskey(id(working.getId())).getFound())
                .isTrue();
    }

    @Test
    void aDisabledAccountsPasskeyIsRefused() {
        setEnabled(user, false);

        assertRefused(ACCOUNT_DISABLED, () -> signIn(device));
    }

    private Passkey add(Person person, Device newDevice) {
        return add(person, newDevice.create(person.passkeys().startPasskeyRegistration(NOTHING)));
    }

    private Passkey add(Person person, String response) {
        return person.passkeys()
                .addPasskey(AddPasskeyRequest.newBuilder()
                        .setName("Laptop")
                        .setJson(response)
                        .build());
    }

    private SignInResult signIn(Device with) {
        return present(with.sign(anyone.passkeys().startPasskeySignIn(browser)));
    }

    private SignInResult present(String assertion) {
        return anyone.passkeys()
                .signInWithPasskey(PasskeyResponse.newBuilder()
                        .setJson(assertion)
                        .setClient(browser)
                        .build());
    }

    private void confirm(Person person) {
        person.passkeys()
                .confirmWithPasskey(PasskeyResponse.newBuilder()
                        .setJson(device.sign(person.passkeys().startPasskeyConfirmation(NOTHING)))
                        .build());
    }
}
