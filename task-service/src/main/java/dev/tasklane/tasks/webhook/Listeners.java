package dev.tasklane.tasks.webhook;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.tasklane.proto.WorkEventOrBuilder;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Knows which events a webhook wants, so that all other changes record none and cost nothing more. */
@Singleton
public class Listeners {
    private static final Duration TRUSTED_FOR = Duration.ofMillis(500);

    private record Answer(List<StoredWebhook> enabled, long askedAtNanos) {}

    private final Cache<String, Answer> answers = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(TRUSTED_FOR)
            .executor(Runnable::run)
            .build();
    private final Webhooks webhooks;

    Listeners(Webhooks webhooks) {
        this.webhooks = webhooks;
    }

    /** If not, no event has to be made to ask {@link #want}. */
    public boolean existIn(String orgId) {
        return !enabledOf(orgId).isEmpty();
    }

    public boolean want(WorkEventOrBuilder event) {
        return enabledOf(event.getOrgId()).stream().anyMatch(webhook -> webhook.wants(event));
    }

    private List<StoredWebhook> enabledOf(String orgId) {
        long now = System.nanoTime();
        Answer answer = answers.getIfPresent(orgId);
        if (answer == null || now - answer.askedAtNanos() > TRUSTED_FOR.toNanos()) {
            answer = new Answer(webhooks.enabledOf(orgId), now);
            answers.put(orgId, answer);
        }
        return answer.enabled();
    }

    /** Returns when no replica trusts an answer from before this call, so that a new or changed webhook misses no later change. */
    static void awaitEveryReplica() {
        Uninterruptibles.sleepUninterruptibly(TRUSTED_FOR);
    }
}
