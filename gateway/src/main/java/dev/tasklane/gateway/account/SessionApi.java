package dev.tasklane.gateway.account;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.Public;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinySessionsGrpc;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.SignInRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Signing in and out, and the places where a user is signed in. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class SessionApi {
    @Input("SignInInput")
    @DefaultNonNull
    public record SignInInput(
            String email,
            String password,

            @Description("From the authenticator app, or a recovery code. Needed after the error codeRequired.")
            @Nullable
            String code) {}

    @Input("RefreshTokensInput")
    @DefaultNonNull
    public record RefreshTokensInput(String refreshToken) {}

    @Input("LogoutInput")
    @DefaultNonNull
    public record LogoutInput(String refreshToken) {}

    @DefaultNonNull
    public record TokensResponse(
            String accessToken,

            @Description("Empty after a refresh by cookie, which keeps it from the page's scripts.")
            String refreshToken) {
        static TokensResponse of(SessionTokens tokens) {
            return new TokensResponse(tokens.getAccessToken(), tokens.getRefreshToken());
        }
    }

    @DefaultNonNull
    public record AccessTokenResponse(String accessToken) {}

    @DefaultNonNull
    public record Session(
            String _id,
            @Nullable String userAgent,
            long createdAt,
            long lastUsedAt,
            @Name("isCurrent") boolean isCurrent) {
        static Session of(dev.tasklane.proto.Session session) {
            return new Session(
                    session.getId(),
                    orNull(session.hasUserAgent(), session.getUserAgent()),
                    session.getCreatedAt(),
                    session.getLastUsedAt(),
                    session.getIsCurrent());
        }
    }

    private final MutinySessionsGrpc.MutinySessionsStub sessions;
    private final Refresh refresh;
    private final Logout logout;

    SessionApi(Channels channels, Refresh refresh, Logout logout) {
        this.sessions = MutinySessionsGrpc.newMutinyStub(channels.auth());
        this.refresh = refresh;
        this.logout = logout;
    }

    @Mutation
    @Public
    @Description("Also sets the refreshToken cookie.")
    public Uni<TokensResponse> signIn(Context context, SignInInput data) {
        Exchange exchange = exchange(context);
        SignInRequest.Builder request = SignInRequest.newBuilder()
                .setEmail(data.email())
                .setPassword(data.password())
                .setClient(exchange.client());
        ifGiven(data.code(), request::setCode);
        return exchange.on(sessions)
                .signIn(request.build())
                .invoke(exchange.cookies()::keep)
                .map(TokensResponse::of);
    }

    @Mutation
    @Public
    @Description("Rotates the given refresh token, or else the one in the cookie.")
    public Uni<TokensResponse> refreshTokens(
            Context context,
            @Nullable RefreshTokensInput data,
            @Description(
                            "16 to 200 random characters. If the answer is lost, the same token and key work again at any time.")
                    @Nullable
                    String attemptKey) {
        return refresh.run(
                        exchange(context),
                        Optional.ofNullable(data).map(RefreshTokensInput::refreshToken),
                        Optional.ofNullable(attemptKey),
                        Optional.empty())
                .map(TokensResponse::of);
    }

    @Mutation
    @Public
    @Description("Ends the session of the given refresh token, or else of the one in the cookie.")
    public Uni<Boolean> logout(Context context, @Nullable LogoutInput data) {
        return logout.run(exchange(context), Optional.ofNullable(data).map(LogoutInput::refreshToken));
    }

    @Mutation
    @Description("Later refreshes of this session stay in that organization.")
    public Uni<AccessTokenResponse> switchOrganization(Context context, IdInput data) {
        return on(context, sessions)
                .switchOrganization(data.toProto())
                .map(access -> new AccessTokenResponse(access.getToken()));
    }

    @Query("getSessions")
    public Uni<List<@NonNull Session>> getSessions(Context context) {
        return on(context, sessions)
                .listSessions(Empty.getDefaultInstance())
                .map(list -> list.getSessionsList().stream().map(Session::of).toList());
    }

    @Mutation
    public Uni<Boolean> endSession(Context context, IdInput data) {
        return on(context, sessions).endSession(data.toProto()).map(Found::getFound);
    }

    @Mutation
    public Uni<Boolean> endOtherSessions(Context context) {
        return on(context, sessions)
                .endOtherSessions(Empty.getDefaultInstance())
                .replaceWith(true);
    }
}
