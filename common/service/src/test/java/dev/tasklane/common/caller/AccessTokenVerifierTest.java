package dev.tasklane.common.caller;

import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.Deployment;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.TestClock;
import dev.tasklane.common.testing.TestKeys;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.json.Json;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AccessTokenVerifierTest {
    private static final Path KEYS = TestKeys.create();
    private static final Path OTHER_KEYS = TestKeys.create();

    private record Keys(Path keysDir, String authAddress, String tasksAddress, String commsAddress)
            implements Deployment {
        @Override
        public boolean innerTls() {
            return false;
        }

        @Override
        public Optional<URI> otlpUrl() {
            return Optional.empty();
        }
    }

    private final TestClock clock = new TestClock();
    private final AccessTokenVerifier verifier = verifier(KEYS);
    private final Caller ann = new Caller(
            "s",
            "u",
            "o",
            "ann@example.com",
            Role.ADMIN,
            1_800_000_000_123L,
            Caller.Scope.API,
            Instant.ofEpochSecond(clock.instant().getEpochSecond() + 900));
    private final String token = AccessTokenFormat.sign(ann, TestKeys.signingKey(KEYS));

    @Test
    void aTokenGivesBackItsCaller() {
        assertThat(verifier.verify(token)).isEqualTo(ann);
    }

    @Test
    void aTokenExpiresOnTimeEvenWhenItWasVerifiedBefore() {
        verifier.verify(token);
        clock.advance(Duration.ofMinutes(15));

        assertRefused(ErrorCode.ACCESS_TOKEN_EXPIRED, () -> verifier.verify(token));
    }

    @Test
    void aTokenThatExpiredLongAgoIsExpiredAndNotForged() {
        String old = resign(claims().issuedAt(1_000).expiresAt(2_000), KEYS);

        assertRefused(ErrorCode.ACCESS_TOKEN_EXPIRED, () -> verifier.verify(old));
    }

    @Test
    void aTokenWithAlgNoneIsRefused() {
        String header = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(part(0).replace("RS256", "none").getBytes(StandardCharsets.UTF_8));

        assertRefused(ErrorCode.UNAUTHORIZED, () -> verifier.verify(header + "." + token.split("\\.", -1)[1] + "."));
    }

    @Test
    void aTokenWithAnotherKeyAlgorithmIssuerOrAudienceIsRefused() throws IOException {
        assertThat(verifier.verify(resign(claims(), KEYS))).isEqualTo(ann);

        for (String forged : List.of(
                resign(claims(), OTHER_KEYS),
                AccessTokenFormat.sign(ann, TestKeys.signingKey(OTHER_KEYS)),
                claims().jws().keyId(keyId()).signWithSecret(Files.readString(KEYS.resolve("shared/verify-1.pem"))),
                resign(claims().issuer("someone"), KEYS),
                resign(claims().audience("something"), KEYS),
                resign(claims().remove("orgId"), KEYS))) {
            assertRefused(ErrorCode.UNAUTHORIZED, () -> verifier.verify(forged));
        }
    }

    @Test
    void noDamagedTokenIsAcceptedOrCausesAFault() {
        Random random = new Random(1);
        for (int round = 0; round < 1_000; round++) {
            StringBuilder damaged = new StringBuilder(token);
            // The last character holds bits that base64 ignores.
            int at = random.nextInt(token.length() - 1);
            switch (random.nextInt(3)) {
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.insert(at, "x.{\"é \n=".charAt(random.nextInt(8)));
                default -> damaged.setCharAt(at, token.charAt(at) == 'A' ? 'B' : 'A');
            }
            assertRefused(ErrorCode.UNAUTHORIZED, () -> verifier.verify(damaged.toString()));
        }
    }

    @Test
    void duringARotationTokensOfBothKeysAreGoodWithoutARestart() throws IOException {
        Path rotating = TestKeys.create();
        AccessTokenVerifier running = verifier(rotating);

        Files.copy(KEYS.resolve("shared/verify-1.pem"), rotating.resolve("shared/verify-2.pem"));
        clock.advance(Duration.ofSeconds(1));

        assertThat(running.verify(token)).isEqualTo(ann);
        assertThat(running.verify(AccessTokenFormat.sign(ann, TestKeys.signingKey(rotating))))
                .isEqualTo(ann);
    }

    private AccessTokenVerifier verifier(Path keys) {
        return new AccessTokenVerifier(new Keys(keys, "", "", ""), clock);
    }

    private JwtClaimsBuilder claims() {
        return Jwt.claims(Json.createReader(new StringReader(part(1))).readObject());
    }

    private String resign(JwtClaimsBuilder claims, Path keys) {
        return claims.jws().keyId(keyId()).sign(TestKeys.signingKey(keys));
    }

    private String keyId() {
        return Json.createReader(new StringReader(part(0))).readObject().getString("kid");
    }

    private String part(int index) {
        return new String(Base64.getUrlDecoder().decode(token.split("\\.", -1)[index]), StandardCharsets.UTF_8);
    }
}
