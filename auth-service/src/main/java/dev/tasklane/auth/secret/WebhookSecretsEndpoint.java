package dev.tasklane.auth.secret;

import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.OpenWebhookSecretRequest;
import dev.tasklane.proto.WebhookSecret;
import dev.tasklane.proto.WebhookSecrets;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import java.util.Base64;

/** Makes the secrets that sign webhooks. task-service stores them sealed, so that its database alone gives none away. */
@GrpcService
class WebhookSecretsEndpoint implements WebhookSecrets {
    private static final int SECRET_BYTES = 32;

    private final Calls calls;
    private final Secrets secrets;

    WebhookSecretsEndpoint(Calls calls, Secrets secrets) {
        this.calls = calls;
        this.secrets = secrets;
    }

    @Override
    public Uni<WebhookSecret> newWebhookSecret(Id webhook) {
        return calls.asAnyone(() -> {
            byte[] secret = secrets.randomBytes(SECRET_BYTES);
            return inBothForms(secret, secrets.seal(secret, owner(webhook.getId())));
        });
    }

    @Override
    public Uni<WebhookSecret> openWebhookSecret(OpenWebhookSecretRequest request) {
        return calls.asAnyone(() ->
                inBothForms(secrets.open(request.getSealed(), owner(request.getWebhookId())), request.getSealed()));
    }

    /** No user's id begins like this, so a second factor's secret cannot be opened here. */
    private static String owner(String webhookId) {
        return "webhook:" + webhookId;
    }

    private static WebhookSecret inBothForms(byte[] secret, String sealed) {
        return WebhookSecret.newBuilder()
                .setText("whsec_" + Base64.getEncoder().encodeToString(secret))
                .setSealed(sealed)
                .build();
    }
}
