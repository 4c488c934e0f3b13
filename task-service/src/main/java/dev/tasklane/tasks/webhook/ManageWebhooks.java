package dev.tasklane.tasks.webhook;

import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.CreateWebhookRequest;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.UpdateWebhookRequest;
import dev.tasklane.proto.Webhook;
import dev.tasklane.proto.Webhook.DisabledReason;
import dev.tasklane.proto.WebhookSecret;
import dev.tasklane.proto.WebhookSecretsGrpc;
import dev.tasklane.proto.WebhookSenderGrpc;
import dev.tasklane.proto.WebhookUrl;
import dev.tasklane.proto.WebhookWithSecret;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** Creates, changes and deletes webhooks. */
@Singleton
class ManageWebhooks {
    private static final int MAX_FOR_ONE_ADMIN = 20;

    /** Time to give the receiver the new secret. */
    private static final Duration FORMER_SECRET_SIGNS_FOR = Duration.ofDays(1);

    private final Webhooks webhooks;
    private final Deliveries deliveries;
    private final WebhookAccess access;
    private final Channels channels;
    private final Transactions transactions;
    private final Clock clock;

    ManageWebhooks(
            Webhooks webhooks,
            Deliveries deliveries,
            WebhookAccess access,
            Channels channels,
            Transactions transactions,
            Clock clock) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.access = access;
        this.channels = channels;
        this.transactions = transactions;
        this.clock = clock;
    }

    WebhookWithSecret create(Caller caller, CreateWebhookRequest request) {
        Visibility visibility = access.ofAdmin(caller);
        if (request.hasProjectId() && visibility.project(request.getProjectId()).isEmpty()) {
            throw Visibility.noSuchProject();
        }
        if (webhooks.allOf(caller.orgId()).stream()
                        .filter(webhook -> webhook.creatorId().equals(caller.userId()))
                        .count()
                >= MAX_FOR_ONE_ADMIN) {
            throw invalidInput("url", "You may have at most 20 webhooks in an organization.");
        }
        checkUrl(request.getUrl());
        String id = Keys.newId();
        WebhookSecret secret = newSecret(Keys.of(caller.orgId(), id));
        StoredWebhook webhook = StoredWebhook.of(caller, id, request, secret.getSealed());
        webhooks.add(webhook);
        Listeners.awaitEveryReplica();
        return withSecret(webhook, secret);
    }

    Webhook update(Caller caller, UpdateWebhookRequest request) {
        StoredWebhook before = access.own(caller, request.getId());
        List<Bson> updates = new ArrayList<>();
        if (request.hasUrl()) {
            checkUrl(request.getUrl());
            updates.add(set("url", request.getUrl()));
        }
        if (request.hasEvents()) {
            updates.add(set("events", EventType.checked(request.getEvents().getValuesList())));
        }
        if (request.hasFormat()) {
            updates.add(set("format", request.getFormatValue()));
        }
        if (request.hasIsEnabled()) {
            updates.add(
                    request.getIsEnabled()
                            ? unset("disabledReason")
                            : set("disabledReason", DisabledReason.DISABLED_REASON_PAUSED_VALUE));
        }
        // Whatever was wrong may be mended now, so the three days begin anew.
        updates.add(unset("failingSince"));
        StoredWebhook after = change(before, combine(updates));
        if (after.isEnabled()) {
            Listeners.awaitEveryReplica();
        } else {
            deliveries.giveUpAll(after);
        }
        return after.toProto();
    }

    WebhookWithSecret rotateSecret(Caller caller, String id) {
        StoredWebhook webhook = access.own(caller, id);
        WebhookSecret secret = newSecret(webhook.key());
        return withSecret(
                change(
                        webhook,
                        combine(
                                set("sealedSecret", secret.getSealed()),
                                set("formerSecret", webhook.sealedSecret()),
                                set("formerSecretEndsAt", clock.instant().plus(FORMER_SECRET_SIGNS_FOR)))),
                secret);
    }

    boolean delete(Caller caller, String id) {
        Optional<StoredWebhook> found = access.find(caller, id);
        found.ifPresent(webhook -> {
            webhooks.remove(webhook);
            deliveries.removeAll(webhook);
        });
        return found.isPresent();
    }

    private StoredWebhook change(StoredWebhook webhook, Bson update) {
        return transactions
                .call(session -> webhooks.change(session, webhook, update))
                .orElseThrow(ErrorCode.NOT_FOUND::error);
    }

    private void checkUrl(String url) {
        WebhookSenderGrpc.newBlockingStub(channels.comms())
                .checkWebhookUrl(WebhookUrl.newBuilder().setUrl(url).build());
    }

    private WebhookSecret newSecret(String key) {
        return WebhookSecretsGrpc.newBlockingStub(channels.auth())
                .newWebhookSecret(Id.newBuilder().setId(key).build());
    }

    private static WebhookWithSecret withSecret(StoredWebhook webhook, WebhookSecret secret) {
        return WebhookWithSecret.newBuilder()
                .setWebhook(webhook.toProto())
                .setSecret(secret.getText())
                .build();
    }
}
