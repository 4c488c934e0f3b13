package dev.tasklane.common.testing;

import io.smallrye.jwt.util.KeyUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.SecureRandom;
import java.security.interfaces.RSAPrivateCrtKey;
import java.util.Base64;

/** A keys folder as the launcher makes one. */
public final class TestKeys {
    private TestKeys() {}

    public static Path create() {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "keys")
                    .toAbsolutePath();
            Path shared = Files.createDirectory(folder.resolve("shared"));
            Path auth = Files.createDirectory(folder.resolve("auth"));
            KeyPair pair = KeyUtils.generateKeyPair(2048);
            Files.writeString(shared.resolve("service-token"), randomSecret());
            Files.writeString(
                    shared.resolve("verify-1.pem"),
                    pem("PUBLIC KEY", pair.getPublic().getEncoded()));
            Files.writeString(
                    auth.resolve("signing-key.pem"),
                    pem("PRIVATE KEY", pair.getPrivate().getEncoded()));
            Files.writeString(auth.resolve("secret-key"), randomSecret());
            return folder;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static RSAPrivateCrtKey signingKey(Path folder) {
        try {
            return (RSAPrivateCrtKey)
                    KeyUtils.decodePrivateKey(Files.readString(folder.resolve("auth/signing-key.pem")));
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String randomSecret() {
        byte[] bytes = new byte[32];
        new SecureRandom().nextBytes(bytes);
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static String pem(String label, byte[] der) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(der), label);
    }
}
