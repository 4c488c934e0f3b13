package dev.tasklane.gateway.notification;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.MutinyPushDevicesGrpc;
import dev.tasklane.proto.MutinyPushSenderGrpc;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushKey;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;

/** Web Push to the browser that the caller is signed in on. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class PushApi {

    @Input("PushDeviceInput")
    @Description("A browser's PushSubscription.")
    @DefaultNonNull
    public record PushDeviceInput(
            @Description("The address at its push service.") String endpoint,
            @Description("Its public key, in base64url.") String p256dh,
            @Description("Its secret, in base64url.") String auth) {}

    private final MutinyPushSenderGrpc.MutinyPushSenderStub sender;
    private final MutinyPushDevicesGrpc.MutinyPushDevicesStub devices;

    PushApi(Channels channels) {
        this.sender = MutinyPushSenderGrpc.newMutinyStub(channels.comms());
        this.devices = MutinyPushDevicesGrpc.newMutinyStub(channels.auth());
    }

    @Query("getPushKey")
    @Description("The `applicationServerKey` that a browser subscribes with, in base64url.")
    public Uni<String> getPushKey(Context context) {
        return on(context, sender).getPushKey(Empty.getDefaultInstance()).map(PushKey::getPublicKey);
    }

    @Mutation("setPushDevice")
    @Description(
            "Pushes the caller's notifications, of all their organizations, to this browser until the session ends. Always true.")
    public Uni<Boolean> setPushDevice(
            Context context, @Description("None turns it off.") @Nullable PushDeviceInput data) {
        PushDevice.Builder device = PushDevice.newBuilder();
        ifGiven(
                data,
                given -> device.setEndpoint(given.endpoint())
                        .setP256Dh(given.p256dh())
                        .setAuth(given.auth()));
        return on(context, devices).setPushDevice(device.build()).replaceWith(true);
    }
}
