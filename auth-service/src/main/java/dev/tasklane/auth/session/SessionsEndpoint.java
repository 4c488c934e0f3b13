package dev.tasklane.auth.session;

import com.google.protobuf.Empty;
import dev.tasklane.auth.access.WatchAccess;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.AccessEvent;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.SessionList;
import dev.tasklane.proto.SessionTokens;
import dev.tasklane.proto.SignInRequest;
import dev.tasklane.proto.Token;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;

@GrpcService
class SessionsEndpoint implements dev.tasklane.proto.Sessions {
    private final Calls calls;
    private final SignIn signIn;
    private final RefreshSession refresh;
    private final ManageSessions manage;
    private final WatchAccess watchAccess;

    SessionsEndpoint(
            Calls calls, SignIn signIn, RefreshSession refresh, ManageSessions manage, WatchAccess watchAccess) {
        this.calls = calls;
        this.signIn = signIn;
        this.refresh = refresh;
        this.manage = manage;
        this.watchAccess = watchAccess;
    }

    @Override
    public Uni<SessionTokens> signIn(SignInRequest request) {
        return calls.asAnyone(() -> signIn.run(request));
    }

    @Override
    public Uni<SessionTokens> refreshTokens(Token request) {
        return calls.asAnyone(() -> refresh.run(request));
    }

    @Override
    public Uni<Empty> logout(Token request) {
        return calls.runAsAnyone(() -> manage.logout(request.getToken()));
    }

    @Override
    public Multi<AccessEvent> watchAccess(Empty request) {
        return calls.streamAsAnyone(watchAccess::start);
    }

    @Override
    public Uni<SessionList> listSessions(Empty request) {
        return calls.asCaller(caller -> SessionList.newBuilder()
                .addAllSessions(manage.list(caller).stream()
                        .map(session -> session.toProto(caller))
                        .toList())
                .build());
    }

    @Override
    public Uni<Found> endSession(Id request) {
        return calls.findAsCaller(caller -> manage.end(caller, request.getId()));
    }

    @Override
    public Uni<Empty> endOtherSessions(Empty request) {
        return calls.runAsCaller(manage::endOthers);
    }

    @Override
    public Uni<Token> switchOrganization(Id request) {
        return calls.asCaller(caller -> Token.newBuilder()
                .setToken(manage.switchOrganization(caller, request.getId()))
                .build());
    }
}
