package dev.tasklane.comms.webhook;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.SendWebhookRequest;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.proto.WebhookSender;
import dev.tasklane.proto.WebhookUrl;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class WebhookSenderEndpoint implements WebhookSender {
    private final Calls calls;
    private final SendWebhook send;

    WebhookSenderEndpoint(Calls calls, SendWebhook send) {
        this.calls = calls;
        this.send = send;
    }

    @Override
    public Uni<Empty> checkWebhookUrl(WebhookUrl request) {
        return calls.awaitAsAnyone(() -> send.check(request.getUrl()));
    }

    @Override
    public Uni<WebhookAttempt> sendWebhook(SendWebhookRequest request) {
        return calls.awaitAsAnyone(() -> send.run(request));
    }
}
