package dev.tasklane.auth.session;

import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.throttle.Guess;
import dev.tasklane.auth.throttle.Limit;
import dev.tasklane.auth.throttle.Throttles;
import dev.tasklane.auth.user.User;
import dev.tasklane.proto.Client;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Decides whose allowance a sign-in is counted against. A browser that has signed in to the account before holds a
 * device token and has an allowance of its own, so a stranger's guessing cannot lock it out.
 */
@Singleton
public class SignInGuesses {
    private final Throttles throttles;
    private final Secrets secrets;

    SignInGuesses(Throttles throttles, Secrets secrets) {
        this.throttles = throttles;
        this.secrets = secrets;
    }

    Guess at(String email, Optional<User> account, Client client) {
        return isKnownDevice(email, client)
                ? new Guess(
                        byDevice(account, client),
                        Optional.of(throttles.counter(Limit.GUESSES_FROM_KNOWN_BROWSERS, email)))
                : new Guess(byStrangers(email), Optional.of(throttles.counter(Limit.GUESSES_FROM_ADDRESS, client)));
    }

    String deviceToken(String email, Client client) {
        return isKnownDevice(email, client)
                ? client.getDeviceToken()
                : deviceToken(email, secrets.random().text()).text();
    }

    /** Lets the owner in from any browser after a reset. With a second factor that would also buy guesses at codes. */
    public void forgive(User user) {
        if (!user.hasSecondFactor()) {
            byStrangers(user.email()).reset();
            throttles.counter(Limit.GUESSES_FROM_KNOWN_BROWSERS, user.email()).reset();
        }
    }

    /** Nobody has a list of an account's browsers, so they are forgiven by counting anew for each password. */
    private Throttles.Counter byDevice(Optional<User> account, Client client) {
        String password = account.filter(user -> !user.hasSecondFactor())
                .map(User::passwordHash)
                .orElse("");
        return throttles.counter(Limit.GUESSES, "device " + client.getDeviceToken() + password);
    }

    private Throttles.Counter byStrangers(String email) {
        return throttles.counter(Limit.GUESSES, "account " + email);
    }

    private boolean isKnownDevice(String email, Client client) {
        return deviceToken(email, client.getDeviceToken().split("\\.", 2)[0]).matches(client.getDeviceToken());
    }

    private Secret deviceToken(String email, String nonce) {
        return new Secret(
                nonce + "." + secrets.derive("device", nonce + " " + email).text());
    }
}
