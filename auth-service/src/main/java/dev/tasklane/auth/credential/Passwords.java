package dev.tasklane.auth.credential;

import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.throttle.Guess;
import dev.tasklane.auth.throttle.Throttles;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.PasswordProof;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Consumer;

/** Hashes and checks passwords, each when its turn in the {@link HashingLine} has come. */
@Singleton
public class Passwords {
    private final HashingLine line;
    private final Argon2 argon2;
    private final Secrets secrets;
    private final Users users;
    private final Throttles throttles;
    private final Confirmations confirmations;

    Passwords(
            HashingLine line,
            Argon2 argon2,
            Secrets secrets,
            Users users,
            Throttles throttles,
            Confirmations confirmations) {
        this.line = line;
        this.argon2 = argon2;
        this.secrets = secrets;
        this.users = users;
        this.throttles = throttles;
        this.confirmations = confirmations;
    }

    public String hash(Password password) {
        return line.inTurn(() -> argon2.hash(password, secrets.randomBytes(16)));
    }

    /**
     * Checks a guess, taking as long for an unknown user as for a known one.
     *
     * @param whenRight settles the guess, before the next one is counted
     */
    public User check(Optional<User> user, Password password, Guess guess, Consumer<User> whenRight) {
        guess.refuseIfSpent();
        return line.inTurn(() -> {
            guess.begin();
            boolean matches =
                    argon2.matches(password, user.map(User::passwordHash).orElseGet(argon2::decoy));
            User proven = user.filter(known -> matches).orElseThrow(ErrorCode.INVALID_CREDENTIALS::error);
            whenRight.accept(proven);
            return proven;
        });
    }

    /** Before a step that a borrowed browser must not take: the password again, or a recent confirmation of any kind. */
    public User confirm(Caller caller, PasswordProof proof) {
        if (proof.getUsesConfirmation()) {
            confirmations.require(caller);
            return users.of(caller);
        }
        return checkOwn(caller, proof.getPassword());
    }

    void confirmSession(Caller caller, String typed) {
        var unused = checkOwn(caller, typed);
        confirmations.grant(caller.sessionId());
    }

    private User checkOwn(Caller caller, String typed) {
        caller.requireSession();
        Guess guess = Guess.by(caller, throttles);
        return check(Optional.of(users.of(caller)), new Password(typed), guess, user -> guess.wasRight());
    }
}
