package dev.tasklane.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tasklane.common.caller.AccessTokenVerifier;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.MutinyApiTokensGrpc;
import dev.tasklane.proto.Token;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns an {@code Authorization} value, holding an access token or an API token, into an {@link Identity}. */
@Singleton
public class Authenticator {
    private static final String BEARER = "Bearer ";
    private static final Pattern API_TOKEN = Pattern.compile("[A-Za-z0-9_-]{32,128}");
    /** An exchanged token must outlive the request that uses it. */
    private static final Duration MARGIN = Duration.ofSeconds(10);

    private final Cache<String, Identity> exchanged = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(15))
            .executor(Runnable::run)
            .build();

    private final AccessTokenVerifier verifier;
    private final Revocations revocations;
    private final MutinyApiTokensGrpc.MutinyApiTokensStub apiTokens;
    private final Clock clock;

    Authenticator(AccessTokenVerifier verifier, Revocations revocations, Channels channels, Clock clock) {
        this.verifier = verifier;
        this.revocations = revocations;
        this.apiTokens = MutinyApiTokensGrpc.newMutinyStub(channels.auth());
        this.clock = clock;
    }

    public Uni<Identity> authenticate(@Nullable String authorization) {
        String token = authorization == null ? "" : withoutScheme(authorization.strip());
        return API_TOKEN.matcher(token).matches()
                ? byApiToken(token)
                : Uni.createFrom().item(() -> byAccessToken(token));
    }

    private Identity byAccessToken(String token) {
        if (token.isEmpty()) {
            throw ErrorCode.UNAUTHORIZED.error();
        }
        Caller caller = verifier.verify(token);
        Optional<ErrorCode> refusal = revocations.against(caller);
        if (refusal.isPresent()) {
            throw refusal.get().error();
        }
        return new Identity(caller, token);
    }

    private Uni<Identity> byApiToken(String secret) {
        Identity known = exchanged.getIfPresent(secret);
        if (known != null
                && clock.instant().plus(MARGIN).isBefore(known.caller().expiresAt())
                && revocations.against(known.caller()).isEmpty()) {
            return Uni.createFrom().item(known);
        }
        return apiTokens
                .exchangeApiToken(Token.newBuilder().setToken(secret).build())
                .map(granted -> byAccessToken(granted.getToken()))
                .invoke(identity -> exchanged.put(secret, identity));
    }

    private static String withoutScheme(String authorization) {
        return authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? authorization.substring(BEARER.length()).strip()
                : authorization;
    }
}
