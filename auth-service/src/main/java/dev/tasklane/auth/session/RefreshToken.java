package dev.tasklane.auth.session;

import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.secret.Secrets;
import java.util.Optional;

/**
 * Two secrets. The first stays for the whole session, which is how a token from any earlier rotation is known for a
 * replay; the second changes with every use.
 */
record RefreshToken(Secret family, Secret turn) {
    static Optional<RefreshToken> parse(String text) {
        String[] parts = text.split("\\.", 3);
        return parts.length == 2
                ? Optional.of(new RefreshToken(new Secret(parts[0]), new Secret(parts[1])))
                : Optional.empty();
    }

    /** Derived, not random: two tabs that refresh at once get the same successor, though it is never stored. */
    RefreshToken successor(Secrets secrets) {
        return new RefreshToken(family, secrets.derive("refresh token", turn.text()));
    }

    String text() {
        return family.text() + "." + turn.text();
    }
}
