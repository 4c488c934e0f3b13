package dev.tasklane.auth.throttle;

import static dev.tasklane.common.error.ErrorCode.INVALID_CREDENTIALS;
import static dev.tasklane.common.error.ErrorCode.RATE_LIMITED;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.Role.ROLE_MEMBER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.Client;
import dev.tasklane.proto.SignInRequest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ThrottlesTest extends AuthServiceFixture {

    @Inject
    Throttles throttles;

    @Test
    void afterTenWrongGuessesEvenTheRightPasswordWaitsAQuarterOfAnHour() {
        String email = newUser().email();
        guessWrong(10, () -> credentials(email, "wrong").setClient(newBrowser()));

        assertThat(assertRefused(RATE_LIMITED, () -> signIn(email, PASSWORD))
                        .retryAfterSeconds()
                        .orElseThrow())
                .isBetween(800, 900);

        clock.advance(Duration.ofMinutes(15));
        assertThat(signIn(email, PASSWORD).email()).isEqualTo(email);
    }

    @Test
    void parallelGuessesAtAnUnknownAddressGetTenTriesToo() {
        String unknown = newEmail();

        Race<Person> race = Race.of(25, runner -> signIn(unknown, "wrong"));

        assertThat(race.failures())
                .filteredOn(failure -> Failures.is(failure, INVALID_CREDENTIALS))
                .hasSize(10);
        assertThat(race.failures())
                .filteredOn(failure -> Failures.is(failure, RATE_LIMITED))
                .hasSize(15);
    }

    @Test
    void theRightPasswordStartsTheCountAgain() {
        String email = newUser().email();

        guessWrong(9, () -> credentials(email, "wrong"));
        signIn(email, PASSWORD);
        guessWrong(9, () -> credentials(email, "wrong"));
    }

    @Test
    void aStrangersGuessingCannotLockOutABrowserThatHasSignedInBefore() {
        Person owner = newUser();
        Client withTheirOwnToken = browserOf(newUser());
        guessWrong(10, () -> credentials(owner.email(), "wrong").setClient(withTheirOwnToken));
        assertRefused(
                RATE_LIMITED, () -> signIn(credentials(owner.email(), PASSWORD).setClient(withTheirOwnToken)));

        assertThat(signIn(credentials(owner.email(), PASSWORD).setClient(browserOf(owner)))
                        .id())
                .isEqualTo(owner.id());
    }

    @Test
    void collectingKnownBrowsersBuysNoMoreThanFiftyGuesses() {
        Person owner = newUser();
        List<Client> collected = Stream.generate(() -> browserOf(signIn(owner.email(), PASSWORD)))
                .limit(5)
                .toList();

        collected.forEach(known ->
                guessWrong(10, () -> credentials(owner.email(), "wrong").setClient(known)));

        assertRefused(
                RATE_LIMITED, () -> signIn(credentials(owner.email(), "wrong").setClient(browserOf(owner))));
    }

    @Test
    void aResetLetsALockedOutOwnerInFromANewBrowser() {
        String email = newUser().email();
        guessWrong(10, () -> credentials(email, "wrong"));

        setPassword(resetPassword(email), OTHER_PASSWORD);

        assertThat(signIn(email, OTHER_PASSWORD).email()).isEqualTo(email);
    }

    @Test
    void aResetLetsALockedOutOwnerInFromTheirOwnBrowser() {
        Person owner = newUser();
        guessWrong(10, () -> credentials(owner.email(), "wrong").setClient(browserOf(owner)));

        setPassword(resetPassword(owner.email()), OTHER_PASSWORD);

        assertThat(signIn(credentials(owner.email(), OTHER_PASSWORD).setClient(browserOf(owner)))
                        .id())
                .isEqualTo(owner.id());
    }

    @Test
    void anOfficeSignsInFreelyButItsNetworkGetsOnlyAHundredWrongGuesses() {
        Person colleague = newUser();
        IntStream.range(0, 99)
                .forEach(guess ->
                        throttles.counter(Limit.GUESSES_FROM_ADDRESS, browser).take());
        signIn(colleague.email(), PASSWORD);
        signIn(colleague.email(), PASSWORD);

        guessWrong(1, () -> credentials(newEmail(), "wrong"));

        Client nextDoor = Client.newBuilder()
                .setAddress(browser.getAddress().replace("::1", "::2"))
                .build();
        assertRefused(
                RATE_LIMITED, () -> signIn(credentials(newEmail(), "wrong").setClient(nextDoor)));
        assertThat(signIn(credentials(colleague.email(), PASSWORD).setClient(browserOf(colleague)))
                        .id())
                .isEqualTo(colleague.id());
    }

    @Test
    void aBorrowedSessionGetsTenGuessesAtThePassword() {
        Person user = newUser();
        for (int guess = 0; guess < 10; guess++) {
            assertRefused(INVALID_CREDENTIALS, () -> changePassword(user, "wrong", OTHER_PASSWORD));
        }

        assertRefused(RATE_LIMITED, () -> user.accounts().deleteAccount(proof(PASSWORD)));
    }

    @Test
    void aRecipientGetsFiveAccountMailsAQuarterOfAnHourAndTheLastStillWorks() {
        String email = newEmail();
        List<String> mailed = Stream.generate(() -> signUp(email)).limit(5).toList();

        anyone.accounts().signUp(mailTo(email));

        assertThat(allMailTo(email)).isEmpty();
        assertThat(verify(mailed.get(4))).isNotEmpty();
    }

    @Test
    void aRecipientGetsTenInvitationsAnHour() {
        Person owner = newUser();
        String email = newEmail();
        IntStream.range(0, 10).forEach(time -> invite(owner, email, ROLE_MEMBER));

        assertRefused(RATE_LIMITED, () -> invite(owner, email, ROLE_MEMBER));
    }

    private Client browserOf(Person person) {
        return browser.toBuilder()
                .setDeviceToken(person.tokens().getDeviceToken())
                .build();
    }

    private void guessWrong(int times, Supplier<SignInRequest.Builder> guess) {
        IntStream.range(0, times).forEach(time -> assertRefused(INVALID_CREDENTIALS, () -> signIn(guess.get())));
    }
}
