package dev.tasklane.gateway.webhook;

import static dev.tasklane.gateway.graphql.Optionals.orNull;

import dev.tasklane.proto.WebhookAttempt;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.Name;

@Description("One event on its way to one webhook. It is kept for seven days.")
@DefaultNonNull
public record WebhookDelivery(
        @Description("Sent as the header `webhook-id`, on every attempt.")
        String _id,

        @Description("The event's type, such as task.created.")
        String type,

        @Description("When the event happened.") long createdAt,

        @Description("Whether the receiver took it, by answering with a status of 200 to 299.") @Name("isDelivered")
        boolean isDelivered,

        @Description("How often it has been sent.") int attempts,
        @Description("When it was last sent.") @Nullable Long lastAttemptAt,

        @Description("When it is sent next. None once it is delivered or given up.") @Nullable
        Long nextAttemptAt,

        @Description("The status of the receiver's latest answer.") @Nullable
        Integer httpStatus,

        @Description("Why the latest attempt got no answer.") @Nullable
        WebhookFailure failure) {

    @Description("Why an attempt to deliver got no answer.")
    public enum WebhookFailure {
        @Description("The address leads to a private network that is not allowed.")
        private_address,
        @Description("The name could not be resolved.")
        unknown_host,
        @Description("The certificate was not trusted, or TLS failed otherwise.")
        tls,
        @Description("The connection was refused or broke.")
        connection,
        @Description("No answer came within 10 seconds.")
        timeout
    }

    static WebhookDelivery of(dev.tasklane.proto.WebhookDelivery delivery) {
        WebhookAttempt last = delivery.getLastAttempt();
        WebhookFailure failure =
                switch (last.getFailure()) {
                    case FAILURE_PRIVATE_ADDRESS -> WebhookFailure.private_address;
                    case FAILURE_UNKNOWN_HOST -> WebhookFailure.unknown_host;
                    case FAILURE_TLS -> WebhookFailure.tls;
                    case FAILURE_TIMEOUT -> WebhookFailure.timeout;
                    case FAILURE_CONNECTION, FAILURE_UNSPECIFIED, UNRECOGNIZED -> WebhookFailure.connection;
                };
        return new WebhookDelivery(
                delivery.getId(),
                delivery.getType(),
                delivery.getCreatedAt(),
                delivery.getIsDelivered(),
                delivery.getAttempts(),
                orNull(delivery.hasLastAttemptAt(), delivery.getLastAttemptAt()),
                orNull(delivery.hasNextAttemptAt(), delivery.getNextAttemptAt()),
                orNull(last.hasHttpStatus(), last.getHttpStatus()),
                orNull(last.hasFailure(), failure));
    }
}
