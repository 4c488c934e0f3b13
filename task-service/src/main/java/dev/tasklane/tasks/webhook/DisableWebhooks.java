package dev.tasklane.tasks.webhook;

import static com.mongodb.client.model.Updates.set;

import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Webhook.DisabledReason;
import dev.tasklane.proto.WebhookMail;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.net.URI;

/** Turns off a webhook that cannot go on, and tells its creator by mail. */
@Startup
@Singleton
class DisableWebhooks {
    @RegisterForReflection
    public record Notice(String orgId, String creatorId, String host, boolean isGone) {}

    private final Webhooks webhooks;
    private final Deliveries deliveries;
    private final People people;
    private final Channels channels;
    private final Transactions transactions;
    private final WorkQueue<Notice> notices;

    DisableWebhooks(
            Webhooks webhooks,
            Deliveries deliveries,
            People people,
            Channels channels,
            Transactions transactions,
            WorkQueues queues) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.people = people;
        this.channels = channels;
        this.transactions = transactions;
        this.notices = queues.open("webhook_mails", Notice.class, this::tell);
    }

    void run(StoredWebhook webhook, DisabledReason reason) {
        Notice notice = new Notice(
                webhook.orgId(),
                webhook.creatorId(),
                URI.create(webhook.url()).getAuthority(),
                reason == DisabledReason.DISABLED_REASON_GONE);
        transactions.run(session -> webhooks.change(session, webhook, set("disabledReason", reason.getNumber()))
                .ifPresent(disabled -> notices.add(session, Keys.newId(), notice)));
        deliveries.giveUpAll(webhook);
    }

    private void tell(Job<Notice> job) {
        Notice notice = job.payload();
        people.contact(notice.orgId(), notice.creatorId())
                .ifPresent(creator -> MailGrpc.newBlockingStub(channels.comms())
                        .sendMail(SendMailRequest.newBuilder()
                                .setId(job.id())
                                .setTo(creator.getEmail())
                                .setLocale(creator.getLocale())
                                .setWebhookDisabled(WebhookMail.newBuilder()
                                        .setOrgId(notice.orgId())
                                        .setHost(notice.host())
                                        .setIsGone(notice.isGone()))
                                .build()));
    }
}
