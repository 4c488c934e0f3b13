package dev.tasklane.gateway.account;

import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.Public;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.AddPasskeyRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyPasskeyCeremoniesGrpc;
import dev.tasklane.proto.PasskeyOptions;
import dev.tasklane.proto.PasskeyResponse;
import dev.tasklane.proto.RenamePasskeyRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Name;

/** Passkeys. Options and responses pass through as the JSON that browsers read and write. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class PasskeyApi {

    private static final String RESPONSE = "The JSON of the browser's PublicKeyCredential.";

    @Input("PasskeyResponseInput")
    @DefaultNonNull
    @Description("A passkey's answer to a challenge.")
    public record PasskeyResponseInput(
            @Description(RESPONSE) String response) {

        PasskeyResponse from(Exchange exchange) {
            return PasskeyResponse.newBuilder()
                    .setJson(response)
                    .setClient(exchange.client())
                    .build();
        }
    }

    @Input("AddPasskeyInput")
    @DefaultNonNull
    @Description("A new passkey.")
    public record AddPasskeyInput(
            @Description("Up to 100 characters.") String name,
            @Description(RESPONSE) String response) {}

    @Input("RenamePasskeyInput")
    @DefaultNonNull
    @Description("A passkey's new name.")
    public record RenamePasskeyInput(
            @Description("The passkey's id.") String _id,
            @Description("Up to 100 characters.") String name) {}

    @DefaultNonNull
    @Description("A key in a device or a password manager that signs in to one account.")
    public record Passkey(
            @Description("Its credential id.") String _id,
            @Description("What its owner calls it.") String name,
            @Description("When it was added.") long createdAt,

            @Description("None if it was never used.") @Nullable
            Long lastUsedAt,

            @Description("False if it belongs to a domain name that this Tasklane no longer has.") @Name("isUsable")
            boolean isUsable) {

        static Passkey of(dev.tasklane.proto.Passkey passkey) {
            return new Passkey(
                    passkey.getId(),
                    passkey.getName(),
                    passkey.getCreatedAt(),
                    orNull(passkey.hasLastUsedAt(), passkey.getLastUsedAt()),
                    !passkey.getIsRetired());
        }
    }

    @Description("A session, or the step that it still needs.")
    public record SignInResult(
            @Description("None while a code is needed.") SessionApi.@Nullable TokensResponse tokens,
            @Description("For `signInWithCode`.") @Nullable String codeToken) {}

    private final MutinyPasskeyCeremoniesGrpc.MutinyPasskeyCeremoniesStub passkeys;

    PasskeyApi(Channels channels) {
        this.passkeys = MutinyPasskeyCeremoniesGrpc.newMutinyStub(channels.auth());
    }

    @Mutation
    @Public
    @Description("The JSON of WebAuthn's request options. They work once, for ten minutes.")
    public Uni<String> startPasskeySignIn(Context context) {
        return on(context, passkeys)
                .startPasskeySignIn(exchange(context).client())
                .map(PasskeyOptions::getJson);
    }

    @Mutation
    @Public
    @Description("Also sets the refreshToken cookie. A passkey that did not verify its user does not replace TOTP.")
    public Uni<SignInResult> signInWithPasskey(
            Context context, @Description("The answer to `startPasskeySignIn`.") PasskeyResponseInput data) {
        Exchange exchange = exchange(context);
        return exchange.on(passkeys).signInWithPasskey(data.from(exchange)).map(result -> {
            if (result.hasCodeToken()) {
                return new SignInResult(null, result.getCodeToken());
            }
            exchange.cookies().keep(result.getTokens());
            return new SignInResult(SessionApi.TokensResponse.of(result.getTokens()), null);
        });
    }

    @Mutation
    @Description("The JSON of WebAuthn's request options, for the caller's own passkeys.")
    public Uni<String> startPasskeyConfirmation(Context context) {
        return on(context, passkeys)
                .startPasskeyConfirmation(Empty.getDefaultInstance())
                .map(PasskeyOptions::getJson);
    }

    @Mutation
    @Description("Like `confirmWithPassword`.")
    public Uni<Boolean> confirmWithPasskey(
            Context context, @Description("The answer to `startPasskeyConfirmation`.") PasskeyResponseInput data) {
        return on(context, passkeys)
                .confirmWithPasskey(data.from(exchange(context)))
                .replaceWith(true);
    }

    @Mutation
    @Description("After a `confirmWith…`: the JSON of WebAuthn's creation options.")
    public Uni<String> startPasskeyRegistration(Context context) {
        return on(context, passkeys)
                .startPasskeyRegistration(Empty.getDefaultInstance())
                .map(PasskeyOptions::getJson);
    }

    @Mutation
    @Description("The user is told by mail.")
    public Uni<Passkey> addPasskey(
            Context context, @Description("The answer to `startPasskeyRegistration`.") AddPasskeyInput data) {
        return on(context, passkeys)
                .addPasskey(AddPasskeyRequest.newBuilder()
                        .setName(data.name())
                        .setJson(data.response())
                        .build())
                .map(Passkey::of);
    }

    @Mutation
    @Description("Changes what a passkey is called.")
    public Uni<Passkey> renamePasskey(
            Context context, @Description("The passkey and its name.") RenamePasskeyInput data) {
        return on(context, passkeys)
                .renamePasskey(RenamePasskeyRequest.newBuilder()
                        .setId(data._id())
                        .setName(data.name())
                        .build())
                .map(Passkey::of);
    }

    @Mutation
    @Description("After a `confirmWith…`. The last way into an account cannot be removed.")
    public Uni<Boolean> removePasskey(Context context, @Description("The passkey.") IdInput data) {
        return on(context, passkeys).removePasskey(data.toProto()).map(Found::getFound);
    }
}
