package dev.tasklane.auth.secret;

import dev.tasklane.common.Deployment;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Makes secrets: at random, or from the deployment's secret key, which the database never sees. */
@Singleton
public class Secrets {
    private static final int KEY_BYTES = 32;
    private static final int NONCE_BYTES = 12;

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key;

    Secrets(Deployment deployment) throws IOException {
        Path file = deployment.keysDir().resolve("auth/secret-key");
        byte[] bytes = Base64.getDecoder().decode(Files.readString(file).strip());
        if (bytes.length < KEY_BYTES) {
            throw new IllegalStateException(file + " must hold 32 random bytes in base64");
        }
        key = new SecretKeySpec(bytes, "HmacSHA256");
    }

    public Secret random() {
        return Secret.of(randomBytes(KEY_BYTES));
    }

    public byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return bytes;
    }

    /** The same secret for the same input, so a step that is repeated hands out the token that it did before. */
    public Secret derive(String purpose, String input) {
        return Secret.of(mac(purpose, input));
    }

    /** Encrypts so that the result opens only for the same owner. */
    public String seal(byte[] plain, String owner) {
        byte[] nonce = randomBytes(NONCE_BYTES);
        return HexFormat.of().formatHex(nonce)
                + HexFormat.of().formatHex(aesGcm(Cipher.ENCRYPT_MODE, nonce, plain, owner));
    }

    public byte[] open(String sealed, String owner) {
        byte[] bytes = HexFormat.of().parseHex(sealed);
        return aesGcm(
                Cipher.DECRYPT_MODE,
                Arrays.copyOf(bytes, NONCE_BYTES),
                Arrays.copyOfRange(bytes, NONCE_BYTES, bytes.length),
                owner);
    }

    private byte[] aesGcm(int mode, byte[] nonce, byte[] input, String owner) {
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, new SecretKeySpec(mac("seal", owner), "AES"), new GCMParameterSpec(128, nonce));
            return cipher.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(
                    "Cannot seal or open a secret. Is auth/secret-key the one this data was made with?", e);
        }
    }

    private byte[] mac(String purpose, String input) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            return mac.doFinal((purpose + "\n" + input).getBytes(StandardCharsets.UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
