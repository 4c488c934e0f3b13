package dev.tasklane.gateway.account;

import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.Public;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.MailRequest;
import dev.tasklane.proto.MutinyAccountsGrpc;
import dev.tasklane.proto.SetPasswordRequest;
import dev.tasklane.proto.Token;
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
import org.eclipse.microprofile.graphql.Query;

/** From an address to an account with a password, and back to a new password when it is forgotten. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class SignUpApi {
    @Input("SignUpInput")
    @DefaultNonNull
    @Description("A new account.")
    public record SignUpInput(
            @Description("The address to verify.") String email) {}

    @Input("VerifyEmailInput")
    @DefaultNonNull
    @Description("An address to verify, by its token.")
    public record VerifyEmailInput(
            @Description("The last part of the mailed link.")
            String verificationTokenId) {}

    @Input("VerifyPasswordTokenInput")
    @DefaultNonNull
    @Description("A password token.")
    public record VerifyPasswordTokenInput(
            @Description("From `verifyEmail`, `acceptInvitation` or a mailed link.")
            String passwordTokenId) {}

    @Input("SetPasswordInput")
    @DefaultNonNull
    @Description("A new password.")
    public record SetPasswordInput(
            @Description("From `verifyEmail`, `acceptInvitation` or a mailed link.")
            String passwordTokenId,

            @Description("8 to 128 characters, and not a common one.")
            String password) {}

    @Input("ResetPasswordInput")
    @DefaultNonNull
    @Description("An account whose password was forgotten.")
    public record ResetPasswordInput(
            @Description("Its address.") String email) {}

    @Description("An address that was verified.")
    public record VerifyEmailResponse(
            @Description("For `setPassword`.") @Nullable String passwordTokenId) {}

    @DefaultNonNull
    @Description("What a password token is for.")
    public record PasswordTokenDetails(
            @Description("The account whose password it sets.")
            String email,

            @Description("Whether the account has had no password so far.") @Name("isFirst")
            boolean isFirst) {}

    private final MutinyAccountsGrpc.MutinyAccountsStub accounts;

    SignUpApi(Channels channels) {
        this.accounts = MutinyAccountsGrpc.newMutinyStub(channels.auth());
    }

    @Mutation
    @Public
    @Description("Mails a link. The answer is true whether or not the address already has an account.")
    public Uni<Boolean> signUp(Context context, @Description("The address.") SignUpInput data) {
        return on(context, accounts).signUp(mailTo(data.email(), context)).replaceWith(true);
    }

    @Mutation
    @Public
    @Description("Can be repeated until the password is set.")
    public Uni<VerifyEmailResponse> verifyEmail(Context context, @Description("The token.") VerifyEmailInput data) {
        return on(context, accounts)
                .verifyEmail(
                        Token.newBuilder().setToken(data.verificationTokenId()).build())
                .map(grant -> new VerifyEmailResponse(orNull(grant.hasPasswordToken(), grant.getPasswordToken())));
    }

    @Query
    @Public
    @Description("True, or the error passwordTokenInvalid. It does not use the token up.")
    public Uni<Boolean> verifyPasswordToken(Context context, @Description("The token.") VerifyPasswordTokenInput data) {
        return on(context, accounts)
                .verifyPasswordToken(
                        Token.newBuilder().setToken(data.passwordTokenId()).build())
                .replaceWith(true);
    }

    @Query
    @Public
    @Description("Whose password the token sets, or the error passwordTokenInvalid. It does not use the token up.")
    public Uni<PasswordTokenDetails> describePasswordToken(
            Context context, @Description("The token.") VerifyPasswordTokenInput data) {
        return on(context, accounts)
                .describePasswordToken(
                        Token.newBuilder().setToken(data.passwordTokenId()).build())
                .map(details -> new PasswordTokenDetails(details.getEmail(), details.getIsFirst()));
    }

    @Mutation("setPassword")
    @Public
    @Description("Works once for each token, and ends all of the user's sessions.")
    public Uni<Boolean> setPassword(
            Context context, @Description("The token and the password.") SetPasswordInput data) {
        return on(context, accounts)
                .setPassword(SetPasswordRequest.newBuilder()
                        .setPasswordToken(data.passwordTokenId())
                        .setPassword(data.password())
                        .build())
                .replaceWith(true);
    }

    @Mutation
    @Public
    @Description("Mails a link. The answer is true whether or not the address has an account.")
    public Uni<Boolean> resetPassword(Context context, @Description("The account.") ResetPasswordInput data) {
        return on(context, accounts)
                .resetPassword(mailTo(data.email(), context))
                .replaceWith(true);
    }

    private static MailRequest mailTo(String email, Context context) {
        return MailRequest.newBuilder()
                .setEmail(email)
                .setClient(exchange(context).client())
                .build();
    }
}
