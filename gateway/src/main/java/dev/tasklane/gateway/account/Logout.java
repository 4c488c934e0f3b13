package dev.tasklane.gateway.account;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.http.Cookies;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.MutinySessionsGrpc;
import dev.tasklane.proto.Token;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Ends a session, and takes it out of the browser. */
@Singleton
class Logout {
    private final MutinySessionsGrpc.MutinySessionsStub sessions;

    Logout(Channels channels) {
        this.sessions = MutinySessionsGrpc.newMutinyStub(channels.auth());
    }

    /**
     * Without a token the cookie is used. That is cleared even if auth-service is away, since whoever uses the browser
     * next must not be signed in; enough of it stays for the next logout to end the session.
     */
    Uni<Boolean> run(Exchange exchange, Optional<String> given) {
        Cookies cookies = exchange.cookies();
        return end(exchange, given.or(cookies::refreshToken))
                .onFailure()
                .invoke(() -> cookies.refreshToken().ifPresent(cookies::keepForLogout))
                .call(() -> end(exchange, cookies.unfinishedLogout()))
                .invoke(cookies::forgetUnfinishedLogout)
                .eventually(cookies::forgetSession)
                .replaceWith(true);
    }

    private Uni<Empty> end(Exchange exchange, Optional<String> refreshToken) {
        return refreshToken
                .map(token -> exchange.on(sessions)
                        .logout(Token.newBuilder().setToken(token).build()))
                .orElseGet(Uni.createFrom()::nullItem);
    }
}
