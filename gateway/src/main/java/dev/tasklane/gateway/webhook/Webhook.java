package dev.tasklane.gateway.webhook;

import static dev.tasklane.gateway.graphql.Optionals.orNull;

import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;

@Description("An address that is told of changes. It gets only what its creator may see.")
@DefaultNonNull
public record Webhook(
        @Description("The webhook's id.") String _id,
        @Description("Where events are posted.") String url,

        @Description("Whether events are sent. Those that happen while it is off are not kept.") @Name("isEnabled")
        boolean isEnabled,

        @Description("Why it is off, if it is.") @Nullable WebhookDisabledReason disabledReason,

        @Description("The types of event that it gets. Empty for all.")
        List<@NonNull String> events,

        @Description("The one project that it is told of. None for the whole organization.") @Nullable
        String projectId,

        @Description("How an event is written.") WebhookFormat format,

        @Description("The admin who made it, and who alone can change or inspect it.")
        String creatorId) {

    @Description("Why a webhook is off.")
    public enum WebhookDisabledReason {
        @Description("Its creator turned it off.")
        paused,
        @Description("The receiver answered 410.")
        gone,
        @Description("The receiver took nothing for three days.")
        failing,
        @Description("Its creator is no longer a member, is disabled, or lacks a required second factor.")
        creator_left
    }

    @Description("How a webhook writes an event.")
    public enum WebhookFormat {
        @Description("`{type, timestamp, data}`, for programs.")
        json,
        @Description("A sentence with a link, for Slack, Mattermost or Discord.")
        chat;

        dev.tasklane.proto.WebhookFormat toProto() {
            return this == chat
                    ? dev.tasklane.proto.WebhookFormat.WEBHOOK_FORMAT_CHAT
                    : dev.tasklane.proto.WebhookFormat.WEBHOOK_FORMAT_JSON;
        }
    }

    static Webhook of(dev.tasklane.proto.Webhook webhook) {
        WebhookDisabledReason reason =
                switch (webhook.getDisabledReason()) {
                    case DISABLED_REASON_PAUSED, DISABLED_REASON_UNSPECIFIED, UNRECOGNIZED ->
                        WebhookDisabledReason.paused;
                    case DISABLED_REASON_GONE -> WebhookDisabledReason.gone;
                    case DISABLED_REASON_FAILING -> WebhookDisabledReason.failing;
                    case DISABLED_REASON_CREATOR_LEFT -> WebhookDisabledReason.creator_left;
                };
        return new Webhook(
                webhook.getId(),
                webhook.getUrl(),
                !webhook.hasDisabledReason(),
                orNull(webhook.hasDisabledReason(), reason),
                webhook.getEventsList(),
                orNull(webhook.hasProjectId(), webhook.getProjectId()),
                webhook.getFormat() == WebhookFormat.chat.toProto() ? WebhookFormat.chat : WebhookFormat.json,
                webhook.getCreatorId());
    }
}
