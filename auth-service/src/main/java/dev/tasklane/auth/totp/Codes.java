package dev.tasklane.auth.totp;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Updates.pull;
import static com.mongodb.client.model.Updates.set;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import dev.tasklane.auth.secret.Secret;
import dev.tasklane.auth.secret.Secrets;
import dev.tasklane.auth.user.User;
import dev.tasklane.auth.user.Users;
import jakarta.inject.Singleton;
import java.security.InvalidKeyException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;

/** The codes of the second factor: RFC 6238's from an app, and recovery codes. Each works once. */
@Singleton
public class Codes {
    private static final int RECOVERY_CODES = 10;
    private static final TimeBasedOneTimePasswordGenerator TOTP = new TimeBasedOneTimePasswordGenerator();

    private final Users users;
    private final Secrets secrets;
    private final Clock clock;

    Codes(Users users, Secrets secrets, Clock clock) {
        this.users = users;
        this.secrets = secrets;
        this.clock = clock;
    }

    /** True if the code is right, and this is the first time it is used. */
    public boolean use(User user, User.SecondFactor factor, String typed) {
        OptionalLong step = stepOf(typed, factor.sealedKey(), user);
        if (step.isPresent()) {
            return users.changeIf(
                    user.id(),
                    lt("secondFactor.usedStep", step.getAsLong()),
                    set("secondFactor.usedStep", step.getAsLong()));
        }
        String hash = hashRecoveryCode(typed);
        return users.changeIf(
                user.id(), eq("secondFactor.recoveryCodeHashes", hash), pull("secondFactor.recoveryCodeHashes", hash));
    }

    /** The step whose code this is: the current one, or a neighbour for a phone whose clock is off. */
    OptionalLong stepOf(String typed, String sealedKey, User user) {
        SecretKeySpec key = new SecretKeySpec(secrets.open(sealedKey, user.id()), TOTP.getAlgorithm());
        long stepSeconds = TOTP.getTimeStep().toSeconds();
        long now = clock.instant().getEpochSecond() / stepSeconds;
        return LongStream.of(now, now - 1, now + 1)
                .filter(step ->
                        codeAt(key, Instant.ofEpochSecond(step * stepSeconds)).matches(plain(typed)))
                .findFirst();
    }

    List<String> newRecoveryCodes() {
        return Stream.generate(() -> Base32.toBase32String(secrets.randomBytes(10))
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("(.{4})(?!$)", "$1-"))
                .limit(RECOVERY_CODES)
                .toList();
    }

    /** Keyed, so that the codes cannot be searched for in a stolen database. */
    String hashRecoveryCode(String typed) {
        return secrets.derive("recovery code", plain(typed)).hash();
    }

    private static Secret codeAt(SecretKeySpec key, Instant time) {
        try {
            return new Secret(TOTP.generateOneTimePasswordString(key, time, Locale.ROOT));
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String plain(String typed) {
        return typed.replaceAll("[\\s-]", "").toLowerCase(Locale.ROOT);
    }
}
