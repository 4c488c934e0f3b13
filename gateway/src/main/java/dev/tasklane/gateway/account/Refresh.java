package dev.tasklane.gateway.account;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.MutinySessionsGrpc;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.Token;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Trades a refresh token for new tokens, for GraphQL and for {@code POST /auth/refreshTokens}. */
@Singleton
class Refresh {
    private final MutinySessionsGrpc.MutinySessionsStub sessions;

    Refresh(Channels channels) {
        this.sessions = MutinySessionsGrpc.newMutinyStub(channels.auth());
    }

    /** Without a token the cookie is used, and then only the cookie gets the successor: scripts must not see it. */
    Uni<SessionTokens> run(
            Exchange exchange, Optional<String> given, Optional<String> attemptKey, Optional<String> orgId) {
        Optional<String> token = given.or(exchange.cookies()::refreshToken);
        if (token.isEmpty()) {
            return Uni.createFrom().failure(ErrorCode.REFRESH_TOKEN_INVALID.error());
        }
        return exchange.on(sessions)
                .refreshTokens(Token.newBuilder()
                        .setToken(token.get())
                        .setAttemptKey(attemptKey.orElse(""))
                        .setOrgId(orgId.orElse(""))
                        .build())
                .invoke(exchange.cookies()::keep)
                .map(tokens -> given.isPresent()
                        ? tokens
                        : tokens.toBuilder().clearRefreshToken().build());
    }
}
