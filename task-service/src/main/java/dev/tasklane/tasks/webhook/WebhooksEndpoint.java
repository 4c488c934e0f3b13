package dev.tasklane.tasks.webhook;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.CreateWebhookRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.UpdateWebhookRequest;
import dev.tasklane.proto.Webhook;
import dev.tasklane.proto.WebhookDelivery;
import dev.tasklane.proto.WebhookDeliveryList;
import dev.tasklane.proto.WebhookList;
import dev.tasklane.proto.WebhookWithSecret;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class WebhooksEndpoint implements dev.tasklane.proto.Webhooks {
    private final Calls calls;
    private final WebhookAccess access;
    private final ManageWebhooks manage;
    private final InspectWebhooks inspect;

    WebhooksEndpoint(Calls calls, WebhookAccess access, ManageWebhooks manage, InspectWebhooks inspect) {
        this.calls = calls;
        this.access = access;
        this.manage = manage;
        this.inspect = inspect;
    }

    @Override
    public Uni<WebhookList> listWebhooks(Empty request) {
        return calls.asCaller(caller -> WebhookList.newBuilder()
                .addAllWebhooks(access.seenBy(caller).stream()
                        .map(StoredWebhook::toProto)
                        .toList())
                .build());
    }

    @Override
    public Uni<WebhookWithSecret> createWebhook(CreateWebhookRequest request) {
        return calls.asCaller(caller -> manage.create(caller, request));
    }

    @Override
    public Uni<Webhook> updateWebhook(UpdateWebhookRequest request) {
        return calls.asCaller(caller -> manage.update(caller, request));
    }

    @Override
    public Uni<WebhookWithSecret> rotateWebhookSecret(Id request) {
        return calls.asCaller(caller -> manage.rotateSecret(caller, request.getId()));
    }

    @Override
    public Uni<Found> deleteWebhook(Id request) {
        return calls.findAsCaller(caller -> manage.delete(caller, request.getId()));
    }

    @Override
    public Uni<WebhookDeliveryList> listWebhookDeliveries(Id request) {
        return calls.asCaller(caller -> WebhookDeliveryList.newBuilder()
                .addAllDeliveries(inspect.recent(caller, request.getId()))
                .build());
    }

    @Override
    public Uni<WebhookDelivery> testWebhook(Id request) {
        return calls.asCaller(caller -> inspect.test(caller, request.getId()));
    }

    @Override
    public Uni<WebhookDelivery> resendWebhookDelivery(Id request) {
        return calls.asCaller(caller -> inspect.resend(caller, request.getId()));
    }
}
