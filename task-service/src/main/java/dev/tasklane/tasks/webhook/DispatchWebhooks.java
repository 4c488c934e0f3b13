package dev.tasklane.tasks.webhook;

import com.google.common.collect.ConcurrentHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.util.concurrent.MoreExecutors;
import dev.tasklane.common.queue.Poller;
import dev.tasklane.common.queue.WorkQueues;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;

/**
 * Gives each webhook that has deliveries due a thread of its own, so that a receiver that hangs holds up only itself.
 * One organization gets only a few of the threads.
 */
@Startup
@Singleton
class DispatchWebhooks {
    private static final Logger LOG = Logger.getLogger(DispatchWebhooks.class);
    private static final int AT_ONCE = 500;
    private static final int AT_ONCE_FOR_ONE_ORGANIZATION = 4;
    private static final Duration FINISH_WITHIN = Duration.ofSeconds(5);

    private final Multiset<String> busyOrgIds = ConcurrentHashMultiset.create();

    /** Not the shared executor, which on JDK 17 has few threads. */
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final Webhooks webhooks;
    private final DeliveryTurns turns;
    private final Poller poller;

    DispatchWebhooks(Webhooks webhooks, DeliveryTurns turns, WorkQueues queues) {
        this.webhooks = webhooks;
        this.turns = turns;
        this.poller = queues.poll("webhooks", this::dispatchOne);
    }

    /** To be called after a delivery was stored. */
    void wake(StoredWebhook webhook) {
        webhooks.wake(webhook);
        poller.lookSoon();
    }

    /** Waits a little for the turns in hand, since the next replica would have to wait out their leases. */
    void stop(@Observes ShutdownEvent event) {
        MoreExecutors.shutdownAndAwaitTermination(threads, FINISH_WITHIN);
    }

    private boolean dispatchOne() {
        if (threads.isShutdown() || busyOrgIds.size() >= AT_ONCE) {
            return false;
        }
        Optional<StoredWebhook> claimed = webhooks.claim(busyOrgIds.elementSet().stream()
                .filter(orgId -> busyOrgIds.count(orgId) >= AT_ONCE_FOR_ONE_ORGANIZATION)
                .toList());
        claimed.ifPresent(webhook -> {
            busyOrgIds.add(webhook.orgId());
            threads.execute(() -> takeTurn(webhook));
        });
        return claimed.isPresent();
    }

    private void takeTurn(StoredWebhook webhook) {
        try {
            turns.take(webhook);
        } catch (RuntimeException failure) {
            LOG.warnf("Webhook %s will be tried again when its lease ends: %s", webhook.id(), failure);
        } finally {
            busyOrgIds.remove(webhook.orgId());
            poller.lookSoon();
        }
    }
}
