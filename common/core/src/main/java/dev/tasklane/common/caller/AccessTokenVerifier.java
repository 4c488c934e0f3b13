package dev.tasklane.common.caller;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tasklane.common.Deployment;
import dev.tasklane.common.error.ErrorCode;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Turns an access token into its {@link Caller}. */
@Singleton
public class AccessTokenVerifier {
    private final VerificationKeys keys;
    private final Clock clock;

    /** Checking the signature on every hop halves throughput. A minute also bounds the life of a withdrawn key. */
    private final Cache<String, Caller> verified = Caffeine.newBuilder()
            .maximumSize(20_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .executor(Runnable::run)
            .build();

    AccessTokenVerifier(Deployment deployment, Clock clock) {
        this.keys = new VerificationKeys(deployment.sharedKeysDir(), clock);
        this.clock = clock;
    }

    /** Refuses with {@code unauthorized} or {@code accessTokenExpired}. */
    public Caller verify(String token) {
        Caller caller = verified.getIfPresent(token);
        if (caller == null) {
            caller = AccessTokenFormat.read(token, keys::byId).orElseThrow(ErrorCode.UNAUTHORIZED::error);
            verified.put(token, caller);
        }
        if (!clock.instant().isBefore(caller.expiresAt())) {
            throw ErrorCode.ACCESS_TOKEN_EXPIRED.error();
        }
        return caller;
    }
}
