package dev.tasklane.auth.apitoken;

import com.google.protobuf.Empty;
import dev.tasklane.auth.secret.Secret;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.ApiTokenList;
import dev.tasklane.proto.CreateApiTokenRequest;
import dev.tasklane.proto.CreatedApiToken;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.Token;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class ApiTokensEndpoint implements dev.tasklane.proto.ApiTokens {
    private final Calls calls;
    private final ManageApiTokens manage;

    ApiTokensEndpoint(Calls calls, ManageApiTokens manage) {
        this.calls = calls;
        this.manage = manage;
    }

    @Override
    public Uni<CreatedApiToken> createApiToken(CreateApiTokenRequest request) {
        return calls.asCaller(caller -> manage.create(caller, request));
    }

    @Override
    public Uni<ApiTokenList> listApiTokens(Empty request) {
        return calls.asCaller(caller -> ApiTokenList.newBuilder()
                .addAllApiTokens(
                        manage.list(caller).stream().map(ApiToken::toProto).toList())
                .build());
    }

    @Override
    public Uni<Found> revokeApiToken(Id request) {
        return calls.findAsCaller(caller -> manage.revoke(caller, request.getId()));
    }

    @Override
    public Uni<Token> exchangeApiToken(Token request) {
        return calls.asAnyone(() -> Token.newBuilder()
                .setToken(manage.exchange(new Secret(request.getToken())))
                .build());
    }
}
