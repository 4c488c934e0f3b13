package dev.tasklane.comms.push;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushKey;
import dev.tasklane.proto.PushSender;
import dev.tasklane.proto.SendPushRequest;
import dev.tasklane.proto.WebhookAttempt;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class PushSenderEndpoint implements PushSender {
    private final Calls calls;
    private final SendPush send;

    PushSenderEndpoint(Calls calls, SendPush send) {
        this.calls = calls;
        this.send = send;
    }

    @Override
    public Uni<PushKey> getPushKey(Empty request) {
        return calls.asAnyone(send::publicKey);
    }

    @Override
    public Uni<Empty> checkPushDevice(PushDevice request) {
        return calls.awaitAsAnyone(() -> send.check(request));
    }

    @Override
    public Uni<WebhookAttempt> sendPush(SendPushRequest request) {
        return calls.awaitAsAnyone(() -> send.run(request));
    }
}
