package dev.tasklane.common.caller;

import io.smallrye.jwt.util.KeyUtils;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.interfaces.RSAPublicKey;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The public keys in the keys folder, read again now and then so that a rotation needs no restart. */
final class VerificationKeys {
    private static final Duration TRUST_KNOWN = Duration.ofSeconds(30);
    /** Short, yet long enough that tokens with made-up key ids cannot keep the disk busy. */
    private static final Duration TRUST_UNKNOWN = Duration.ofMillis(200);

    private record Reading(Map<String, RSAPublicKey> keys, Instant at) {}

    private final Path folder;
    private final Clock clock;
    private volatile Reading last;

    VerificationKeys(Path folder, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        this.last = new Reading(read(folder), clock.instant());
        if (last.keys().isEmpty()) {
            throw new IllegalStateException("There is no verify-*.pem in " + folder);
        }
    }

    Optional<RSAPublicKey> byId(String keyId) {
        Reading reading = last;
        Instant now = clock.instant();
        if (now.isAfter(reading.at().plus(reading.keys().containsKey(keyId) ? TRUST_KNOWN : TRUST_UNKNOWN))) {
            reading = new Reading(read(folder), now);
            last = reading;
        }
        return Optional.ofNullable(reading.keys().get(keyId));
    }

    private static Map<String, RSAPublicKey> read(Path folder) {
        Map<String, RSAPublicKey> keys = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "verify-*.pem")) {
            for (Path file : files) {
                RSAPublicKey key = (RSAPublicKey) KeyUtils.decodePublicKey(Files.readString(file));
                keys.put(AccessTokenFormat.keyId(key), key);
            }
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException("Cannot read the public keys in " + folder, e);
        }
        return keys;
    }
}
