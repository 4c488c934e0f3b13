package dev.tasklane.auth.secret;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** A token that proves something by being known. Only its {@link #hash} is stored, and it never shows in a log. */
public record Secret(String text) {
    static Secret of(byte[] bytes) {
        return new Secret(Base64.getUrlEncoder().withoutPadding().encodeToString(bytes));
    }

    /** A quick hash is enough for 256 random bits. */
    public String hash() {
        SHA256Digest digest = new SHA256Digest();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        byte[] hash = new byte[digest.getDigestSize()];
        digest.update(bytes, 0, bytes.length);
        digest.doFinal(hash, 0);
        return HexFormat.of().formatHex(hash);
    }

    public boolean matches(String other) {
        return MessageDigest.isEqual(text.getBytes(StandardCharsets.UTF_8), other.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return "(secret)";
    }
}
