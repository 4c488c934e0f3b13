package dev.tasklane.gateway.account;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.CreateApiTokenRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyApiTokensGrpc;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Secrets for scripts. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class ApiTokenApi {
    @Input("CreateApiTokenInput")
    @DefaultNonNull
    public record CreateApiTokenInput(
            String name,
            @DefaultValue("false") @Nullable Boolean readOnly,
            @Nullable Long expiresAt) {}

    @DefaultNonNull
    public record ApiToken(
            String _id,
            String name,
            boolean readOnly,
            @Nullable Long expiresAt,
            @Nullable Long lastUsedAt) {
        static ApiToken of(dev.tasklane.proto.ApiToken token) {
            return new ApiToken(
                    token.getId(),
                    token.getName(),
                    token.getReadOnly(),
                    orNull(token.hasExpiresAt(), token.getExpiresAt()),
                    orNull(token.hasLastUsedAt(), token.getLastUsedAt()));
        }
    }

    @DefaultNonNull
    public record CreatedApiToken(
            ApiToken apiToken,

            @Description("Use it like an access token. It cannot be shown again.")
            String secret) {}

    private final MutinyApiTokensGrpc.MutinyApiTokensStub apiTokens;

    ApiTokenApi(Channels channels) {
        this.apiTokens = MutinyApiTokensGrpc.newMutinyStub(channels.auth());
    }

    @Mutation
    public Uni<CreatedApiToken> createApiToken(Context context, CreateApiTokenInput data) {
        CreateApiTokenRequest.Builder request =
                CreateApiTokenRequest.newBuilder().setName(data.name());
        ifGiven(data.readOnly(), request::setReadOnly);
        ifGiven(data.expiresAt(), request::setExpiresAt);
        return on(context, apiTokens)
                .createApiToken(request.build())
                .map(created -> new CreatedApiToken(ApiToken.of(created.getApiToken()), created.getSecret()));
    }

    @Query("getApiTokens")
    public Uni<List<@NonNull ApiToken>> getApiTokens(Context context) {
        return on(context, apiTokens)
                .listApiTokens(Empty.getDefaultInstance())
                .map(list -> list.getApiTokensList().stream().map(ApiToken::of).toList());
    }

    @Mutation
    public Uni<Boolean> revokeApiToken(Context context, IdInput data) {
        return on(context, apiTokens).revokeApiToken(data.toProto()).map(Found::getFound);
    }
}
