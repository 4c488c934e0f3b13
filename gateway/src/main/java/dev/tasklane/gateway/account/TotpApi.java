package dev.tasklane.gateway.account;

import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.ConfirmTotpRequest;
import dev.tasklane.proto.MutinyTotpGrpc;
import dev.tasklane.proto.RecoveryCodes;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;

/** The second factor. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class TotpApi {
    @Input("CodeInput")
    @DefaultNonNull
    @Description("A code from the authenticator app.")
    public record CodeInput(@Description("Six digits.") String code) {}

    @DefaultNonNull
    @Description("What an authenticator app needs.")
    public record TotpEnrollment(
            @Description("In base32, for typing in.") String secret,
            @Description("To be shown as a QR code.") String otpauthUrl) {}

    private final MutinyTotpGrpc.MutinyTotpStub totp;

    TotpApi(Channels channels) {
        this.totp = MutinyTotpGrpc.newMutinyStub(channels.auth());
    }

    @Mutation
    @Description("Makes a secret for an authenticator app. It counts only after `confirmTotp`.")
    public Uni<TotpEnrollment> startTotp(Context context, @Description("The caller's password.") PasswordInput data) {
        return on(context, totp)
                .startTotp(data.from(exchange(context)))
                .map(started -> new TotpEnrollment(started.getSecret(), started.getOtpauthUrl()));
    }

    @Mutation
    @Description("Turns the second factor on. This is the only time that the recovery codes are shown.")
    public Uni<List<@NonNull String>> confirmTotp(
            Context context, @Description("A code made from the secret of `startTotp`.") CodeInput data) {
        return on(context, totp)
                .confirmTotp(ConfirmTotpRequest.newBuilder()
                        .setCode(data.code())
                        .setClient(exchange(context).client())
                        .build())
                .map(RecoveryCodes::getCodesList);
    }

    @Mutation
    @Description("Turns the second factor off.")
    public Uni<Boolean> disableTotp(Context context, @Description("The caller's password.") PasswordInput data) {
        return on(context, totp).disableTotp(data.from(exchange(context))).replaceWith(true);
    }
}
