package dev.tasklane.gateway.webhook;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.webhook.Webhook.WebhookFormat;
import dev.tasklane.proto.CreateWebhookRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyWebhooksGrpc;
import dev.tasklane.proto.UpdateWebhookRequest;
import dev.tasklane.proto.WebhookWithSecret;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URL;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Webhooks, for admins who are signed in. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class WebhookApi {
    private static final String URL =
            "An http or https address. One in a private network must be allowed by the operator.";
    private static final String EVENTS =
            "Any of task.created, task.updated, task.deleted, task.restored, comment.created, project.created, project.updated, project.deleted and import.finished.";

    @Input("CreateWebhookInput")
    @Description("A new webhook.")
    @DefaultNonNull
    public record CreateWebhookInput(
            @Description(URL) String url,

            @Description(EVENTS + " None for all.") @Nullable
            List<@NonNull String> events,

            @Description("The one project to be told of. None for the whole organization.") @Nullable
            String projectId,

            @Description("The default is json.") @Nullable WebhookFormat format) {}

    @Input("UpdateWebhookInput")
    @Description("Leave a field out to keep it.")
    @DefaultNonNull
    public record UpdateWebhookInput(
            @Description("The webhook's id.") String _id,
            @Description(URL) @Nullable String url,

            @Description(EVENTS + " Empty for all.") @Nullable
            List<@NonNull String> events,

            @Description("How an event is written.") @Nullable
            WebhookFormat format,

            @Description("Turning it off gives up the deliveries that wait.") @Nullable
            Boolean isEnabled) {}

    @Description("A webhook with its new secret.")
    @DefaultNonNull
    public record CreatedWebhook(
            @Description("The webhook as it is now.") Webhook webhook,

            @Description("For a Standard Webhooks library to verify deliveries with. It cannot be shown again.")
            String secret) {
        static CreatedWebhook of(WebhookWithSecret created) {
            return new CreatedWebhook(Webhook.of(created.getWebhook()), created.getSecret());
        }
    }

    private final MutinyWebhooksGrpc.MutinyWebhooksStub webhooks;

    WebhookApi(Channels channels) {
        this.webhooks = MutinyWebhooksGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getWebhooks")
    @Description("For an admin who is signed in: the organization's webhooks, oldest first.")
    public Uni<List<@NonNull Webhook>> getWebhooks(Context context) {
        return on(context, webhooks)
                .listWebhooks(Empty.getDefaultInstance())
                .map(list -> list.getWebhooksList().stream().map(Webhook::of).toList());
    }

    @Query("getWebhookDeliveries")
    @Description("For a webhook's creator: its latest 50 deliveries, newest first.")
    public Uni<List<@NonNull WebhookDelivery>> getWebhookDeliveries(
            Context context, @Description("The webhook's id.") String webhookId) {
        return on(context, webhooks)
                .listWebhookDeliveries(new IdInput(webhookId).toProto())
                .map(list -> list.getDeliveriesList().stream()
                        .map(WebhookDelivery::of)
                        .toList());
    }

    @Mutation
    @Description("For an admin who is signed in. The webhook gets every change from the moment that this answers.")
    public Uni<CreatedWebhook> createWebhook(
            Context context, @Description("Where to post, and what.") CreateWebhookInput data) {
        CreateWebhookRequest.Builder request = CreateWebhookRequest.newBuilder().setUrl(data.url());
        ifGiven(data.events(), request::addAllEvents);
        ifGiven(data.projectId(), request::setProjectId);
        ifGiven(data.format(), format -> request.setFormat(format.toProto()));
        return on(context, webhooks).createWebhook(request.build()).map(CreatedWebhook::of);
    }

    @Mutation
    @Description("For a webhook's creator: changes it, or turns it on or off.")
    public Uni<Webhook> updateWebhook(
            Context context, @Description("The webhook and its changes.") UpdateWebhookInput data) {
        UpdateWebhookRequest.Builder request = UpdateWebhookRequest.newBuilder().setId(data._id());
        ifGiven(data.url(), request::setUrl);
        ifGiven(data.events(), events -> request.getEventsBuilder().addAllValues(events));
        ifGiven(data.format(), format -> request.setFormat(format.toProto()));
        ifGiven(data.isEnabled(), request::setIsEnabled);
        return on(context, webhooks).updateWebhook(request.build()).map(Webhook::of);
    }

    @Mutation
    @Description("For a webhook's creator: makes a new secret. For a day, deliveries are signed with the old one too.")
    public Uni<CreatedWebhook> rotateWebhookSecret(Context context, @Description("The webhook.") IdInput data) {
        return on(context, webhooks).rotateWebhookSecret(data.toProto()).map(CreatedWebhook::of);
    }

    @Mutation
    @Description("For any admin who is signed in. False if there is no such webhook.")
    public Uni<Boolean> deleteWebhook(Context context, @Description("The webhook.") IdInput data) {
        return on(context, webhooks).deleteWebhook(data.toProto()).map(Found::getFound);
    }

    @Mutation
    @Description(
            "For a webhook's creator: sends it an event of the type webhook.test. It does not wait for the receiver.")
    public Uni<WebhookDelivery> testWebhook(Context context, @Description("The webhook.") IdInput data) {
        return on(context, webhooks).testWebhook(data.toProto()).map(WebhookDelivery::of);
    }

    @Mutation
    @Description(
            "For a webhook's creator: sends a delivery again, under the same id. It does not wait for the receiver.")
    public Uni<WebhookDelivery> resendWebhookDelivery(Context context, @Description("The delivery.") IdInput data) {
        return on(context, webhooks).resendWebhookDelivery(data.toProto()).map(WebhookDelivery::of);
    }
}
