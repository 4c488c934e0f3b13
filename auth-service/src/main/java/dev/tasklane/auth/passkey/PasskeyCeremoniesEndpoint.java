package dev.tasklane.auth.passkey;

import com.google.protobuf.Empty;
import dev.tasklane.auth.credential.Credentials;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.AddPasskeyRequest;
import dev.tasklane.proto.Client;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.Passkey;
import dev.tasklane.proto.PasskeyCeremonies;
import dev.tasklane.proto.PasskeyOptions;
import dev.tasklane.proto.PasskeyResponse;
import dev.tasklane.proto.RenamePasskeyRequest;
import dev.tasklane.proto.SignInResult;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class PasskeyCeremoniesEndpoint implements PasskeyCeremonies {
    private final Calls calls;
    private final UsePasskey use;
    private final ManagePasskeys manage;
    private final Credentials credentials;

    PasskeyCeremoniesEndpoint(Calls calls, UsePasskey use, ManagePasskeys manage, Credentials credentials) {
        this.calls = calls;
        this.use = use;
        this.manage = manage;
        this.credentials = credentials;
    }

    @Override
    public Uni<PasskeyOptions> startPasskeySignIn(Client request) {
        return calls.asAnyone(() -> use.startSignIn(request));
    }

    @Override
    public Uni<SignInResult> signInWithPasskey(PasskeyResponse request) {
        return calls.asAnyone(() -> use.signIn(request.getJson(), request.getClient()));
    }

    @Override
    public Uni<PasskeyOptions> startPasskeyConfirmation(Empty request) {
        return calls.asAccountHolder(use::startConfirmation);
    }

    @Override
    public Uni<Empty> confirmWithPasskey(PasskeyResponse request) {
        return calls.runAsAccountHolder(caller -> use.confirm(caller, request.getJson()));
    }

    @Override
    public Uni<PasskeyOptions> startPasskeyRegistration(Empty request) {
        return calls.asAccountHolder(manage::start);
    }

    @Override
    public Uni<Passkey> addPasskey(AddPasskeyRequest request) {
        return calls.asAccountHolder(
                caller -> credentials.describe(manage.add(caller, request.getName(), request.getJson())));
    }

    @Override
    public Uni<Passkey> renamePasskey(RenamePasskeyRequest request) {
        return calls.asAccountHolder(
                caller -> credentials.describe(manage.rename(caller, request.getId(), request.getName())));
    }

    @Override
    public Uni<Found> removePasskey(Id request) {
        return calls.findAsAccountHolder(caller -> credentials.removePasskey(caller, request.getId()));
    }
}
