package dev.tasklane.auth.credential;

import static dev.tasklane.common.error.ErrorCode.RATE_LIMITED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.auth.AuthServiceFixture;
import dev.tasklane.auth.Person;
import dev.tasklane.auth.throttle.Guess;
import dev.tasklane.auth.throttle.Throttles;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.testing.Race;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PasswordsTest extends AuthServiceFixture {

    @Inject
    Passwords passwords;

    @Inject
    Users users;

    @Inject
    Throttles throttles;

    @Test
    void theSamePasswordNeverHashesAlike() {
        Password password = new Password(PASSWORD);

        assertThat(passwords.hash(password)).isNotEqualTo(passwords.hash(password));
    }

    @Test
    void aFloodOfSignInsIsTurnedAwayWhileOtherCallsAreServed() {
        Person person = newUser();
        Optional<User> user = Optional.of(users.of(person.caller()));
        // Holds every hashing thread until someone has found the line full, and has then been served elsewhere.
        CompletableFuture<String> servedMeanwhile = new CompletableFuture<String>().orTimeout(20, TimeUnit.SECONDS);

        Race.of(270, runner -> {
            try {
                return passwords.check(
                        user,
                        new Password(PASSWORD),
                        Guess.by(person.caller(), throttles),
                        proven -> servedMeanwhile.join());
            } catch (TasklaneException refusal) {
                if (refusal.code() == RATE_LIMITED && !servedMeanwhile.isDone()) {
                    servedMeanwhile.complete(person.me().getEmail());
                }
                throw refusal;
            }
        });

        assertThat(servedMeanwhile).isCompletedWithValue(person.email());
    }
}
