package dev.tasklane.auth.session;

import dev.tasklane.auth.credential.Password;
import dev.tasklane.auth.credential.Passwords;
import dev.tasklane.auth.credential.SignInMethods;
import dev.tasklane.auth.throttle.Guess;
import dev.tasklane.auth.user.Email;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.SignInRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Signs in by password. The code, where there is a second factor, comes in the same request. */
@Singleton
class SignIn {
    private final SignInMethods methods;
    private final Users users;
    private final Passwords passwords;
    private final SignInGuesses guesses;
    private final OpenSession openSession;

    SignIn(SignInMethods methods, Users users, Passwords passwords, SignInGuesses guesses, OpenSession openSession) {
        this.methods = methods;
        this.users = users;
        this.passwords = passwords;
        this.guesses = guesses;
        this.openSession = openSession;
    }

    SessionTokens run(SignInRequest request) {
        methods.requirePasswords();
        Email email = users.spellingInUse(request.getEmail());
        Optional<User> account = users.byEmail(email);
        Guess guess = guesses.at(email.address(), account, request.getClient());
        User user = passwords.check(
                account,
                new Password(request.getPassword()),
                guess,
                proven -> openSession.checkCode(proven, request.getCode(), guess));
        return openSession.open(user, request.getClient());
    }
}
