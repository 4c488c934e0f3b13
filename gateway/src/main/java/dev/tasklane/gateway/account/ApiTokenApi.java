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
    @Description("A new API token.")
    public record CreateApiTokenInput(
            @Description("Says what it is for.") String name,

            @Description("Whether it may only read.") @DefaultValue("false") @Nullable
            Boolean readOnly,

            @Description("When it stops working. None for never.") @Nullable
            Long expiresAt) {}

    @DefaultNonNull
    @Description("A token for scripts and assistants, without its secret.")
    public record ApiToken(
            @Description("The token's id.") String _id,
            @Description("What its owner called it.") String name,
            @Description("Whether it may only read.") boolean readOnly,

            @Description("When it stops working. None for never.") @Nullable
            Long expiresAt,

            @Description("About when it was last used.") @Nullable
            Long lastUsedAt) {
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
    @Description("A new API token with its secret.")
    public record CreatedApiToken(
            @Description("The token as it is listed from now on.")
            ApiToken apiToken,

            @Description("Use it like an access token. It cannot be shown again.")
            String secret) {}

    private final MutinyApiTokensGrpc.MutinyApiTokensStub apiTokens;

    ApiTokenApi(Channels channels) {
        this.apiTokens = MutinyApiTokensGrpc.newMutinyStub(channels.auth());
    }

    @Mutation
    @Description("A token that acts as the caller, in this organization.")
    public Uni<CreatedApiToken> createApiToken(
            Context context, @Description("Its name and its limits.") CreateApiTokenInput data) {
        CreateApiTokenRequest.Builder request =
                CreateApiTokenRequest.newBuilder().setName(data.name());
        ifGiven(data.readOnly(), request::setReadOnly);
        ifGiven(data.expiresAt(), request::setExpiresAt);
        return on(context, apiTokens)
                .createApiToken(request.build())
                .map(created -> new CreatedApiToken(ApiToken.of(created.getApiToken()), created.getSecret()));
    }

    @Query("getApiTokens")
    @Description("The caller's own API tokens.")
    public Uni<List<@NonNull ApiToken>> getApiTokens(Context context) {
        return on(context, apiTokens)
                .listApiTokens(Empty.getDefaultInstance())
                .map(list -> list.getApiTokensList().stream().map(ApiToken::of).toList());
    }

    @Mutation
    @Description("Makes one of the caller's API tokens stop working.")
    public Uni<Boolean> revokeApiToken(Context context, @Description("The token.") IdInput data) {
        return on(context, apiTokens).revokeApiToken(data.toProto()).map(Found::getFound);
    }
}
