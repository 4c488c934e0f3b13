package dev.tasklane.common.rpc;

import com.google.common.hash.Hashing;
import dev.tasklane.common.Deployment;
import io.grpc.Metadata;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;

/** The secret by which a deployment's processes know each other. */
@Singleton
public class ServiceToken {
    private static final int MIN_LENGTH = 16;

    private final String secret;

    ServiceToken(Deployment deployment) throws IOException {
        Path file = deployment.sharedKeysDir().resolve("service-token");
        secret = Files.readString(file).strip();
        if (secret.length() < MIN_LENGTH) {
            throw new IllegalStateException(file + " must hold at least " + MIN_LENGTH + " random characters");
        }
    }

    void addTo(Metadata headers) {
        headers.put(CallContext.SERVICE_TOKEN, secret);
    }

    public boolean isIn(Metadata headers) {
        String presented = headers.get(CallContext.SERVICE_TOKEN);
        return presented != null
                && MessageDigest.isEqual(
                        presented.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    /** A signature that only this deployment's processes can make, and that gives nothing of the secret away. */
    byte[] sign(String text) {
        return Hashing.hmacSha256(secret.getBytes(StandardCharsets.UTF_8))
                .hashString(text, StandardCharsets.UTF_8)
                .asBytes();
    }
}
