package dev.tasklane.common.caller;

import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.ParseException;
import io.smallrye.jwt.build.Jwt;
import jakarta.json.JsonNumber;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.RSAPublicKeySpec;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwx.JsonWebStructure;
import org.jose4j.lang.JoseException;

/** Writes a {@link Caller} as a JWT and reads it back. */
public final class AccessTokenFormat {
    private static final String ISSUER = "tasklane";
    private static final String AUDIENCE = "tasklane-api";
    private static final Pattern COMPACT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private AccessTokenFormat() {}

    public static String sign(Caller caller, RSAPrivateCrtKey key) {
        return Jwt.issuer(ISSUER)
                .audience(AUDIENCE)
                .subject(caller.userId())
                .claim("_id", caller.sessionId())
                .claim("userId", caller.userId())
                .claim("orgId", caller.orgId())
                .claim("email", caller.email())
                .claim("role", caller.role().name().toLowerCase(Locale.ROOT))
                .claim("roleSince", caller.roleSince())
                .claim("scope", caller.scope().name().toLowerCase(Locale.ROOT))
                .expiresAt(caller.expiresAt())
                .jws()
                .algorithm(SignatureAlgorithm.RS256)
                .keyId(keyId(publicHalf(key)))
                .sign(key);
    }

    /** Empty unless one of the keys signed the token. Expiry is left to the caller, which has the clock. */
    static Optional<Caller> read(String token, Function<String, Optional<RSAPublicKey>> keysById) {
        // The library skips stray characters, and the token goes on into a header.
        if (!COMPACT.matcher(token).matches()) {
            return Optional.empty();
        }
        try {
            Optional<RSAPublicKey> key = Optional.ofNullable(
                            JsonWebStructure.fromCompactSerialization(token).getKeyIdHeaderValue())
                    .flatMap(keysById);
            return key.isEmpty()
                    ? Optional.empty()
                    : Optional.of(caller(new DefaultJWTParser(rules(key.get())).parse(token)));
        } catch (JoseException | ParseException | ClassCastException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    /** The RFC 7638 thumbprint, so that nobody has to name keys. */
    static String keyId(RSAPublicKey key) {
        return new RsaJsonWebKey(key).calculateBase64urlEncodedThumbprint("SHA-256");
    }

    private static JWTAuthContextInfo rules(RSAPublicKey key) {
        JWTAuthContextInfo rules = new JWTAuthContextInfo(key, ISSUER);
        rules.setExpectedAudience(Set.of(AUDIENCE));
        rules.setSignatureAlgorithm(Set.of(SignatureAlgorithm.RS256));
        rules.setRequiredClaims(Set.of("_id", "userId", "orgId", "email", "role", "roleSince", "scope"));
        rules.setClockSkew(Integer.MAX_VALUE);
        return rules;
    }

    private static Caller caller(JsonWebToken jwt) {
        return new Caller(
                jwt.getClaim("_id"),
                jwt.getClaim("userId"),
                jwt.getClaim("orgId"),
                jwt.getClaim("email"),
                Role.valueOf(jwt.<String>getClaim("role").toUpperCase(Locale.ROOT)),
                jwt.<JsonNumber>getClaim("roleSince").longValue(),
                Caller.Scope.valueOf(jwt.<String>getClaim("scope").toUpperCase(Locale.ROOT)),
                Instant.ofEpochSecond(jwt.getExpirationTime()));
    }

    private static RSAPublicKey publicHalf(RSAPrivateCrtKey key) {
        try {
            return (RSAPublicKey) KeyFactory.getInstance("RSA")
                    .generatePublic(new RSAPublicKeySpec(key.getModulus(), key.getPublicExponent()));
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException("The signing key is not a usable RSA key", e);
        }
    }
}
