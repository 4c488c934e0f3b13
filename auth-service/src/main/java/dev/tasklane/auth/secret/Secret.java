package dev.tasklane.auth.secret;

import dev.tasklane.common.Sha256;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;

/** A token that proves something by being known. Only its {@link #hash} is stored, and it never shows in a log. */
public record Secret(String text) {
    static Secret of(byte[] bytes) {
        return new Secret(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }

    /** A quick hash is enough for 256 random bits. */
    public String hash() {
        return Sha256.hex(text);
    }

    public boolean matches(String other) {
        return MessageDigest.isEqual(text.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
