package dev.tasklane.tasks.webhook;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/**
 * Who may do what with webhooks. Only admins have any, and only in a session, or a leaked API token could open a channel
 * that outlasts it.
 */
@Singleton
class WebhookAccess {
    private final Webhooks webhooks;
    private final Visibilities visibilities;

    WebhookAccess(Webhooks webhooks, Visibilities visibilities) {
        this.webhooks = webhooks;
        this.visibilities = visibilities;
    }

    Visibility ofAdmin(Caller caller) {
        caller.require(Role.ADMIN);
        caller.requireSession();
        return visibilities.of(caller);
    }

    /** Another admin's webhook for a hidden project is hidden too. */
    List<StoredWebhook> seenBy(Caller caller) {
        Visibility visibility = ofAdmin(caller);
        return webhooks.allOf(caller.orgId()).stream()
                .filter(webhook -> webhook.projectId() == null
                        || webhook.creatorId().equals(caller.userId())
                        || visibility.seesEvenInTrash(webhook.projectId()))
                .toList();
    }

    Optional<StoredWebhook> find(Caller caller, String id) {
        return seenBy(caller).stream()
                .filter(webhook -> webhook.id().equals(id))
                .findAny();
    }

    /** An admin who could point a colleague's webhook elsewhere would get that colleague's private projects. */
    StoredWebhook own(Caller caller, String id) {
        StoredWebhook webhook = find(caller, id).orElseThrow(ErrorCode.NOT_FOUND::error);
        if (!webhook.creatorId().equals(caller.userId())) {
            throw ErrorCode.FORBIDDEN.error("Only its creator can change or inspect a webhook. You can delete it.");
        }
        return webhook;
    }
}
