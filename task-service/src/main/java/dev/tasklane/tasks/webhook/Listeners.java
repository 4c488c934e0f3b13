package dev.tasklane.tasks.webhook;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.util.concurrent.Uninterruptibles;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Knows which organizations have a webhook, so that the edits of all others record no event and cost nothing more. */
@Singleton
public class Listeners {
    private static final Duration TRUSTED_FOR = Duration.ofMillis(500);

    private record Answer(boolean hasWebhook, long askedAtNanos) {}

    private final Cache<String, Answer> answers = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(TRUSTED_FOR)
            .executor(Runnable::run)
            .build();
    private final Webhooks webhooks;

    Listeners(Webhooks webhooks) {
        this.webhooks = webhooks;
    }

    public boolean existIn(String orgId) {
        long now = System.nanoTime();
        Answer answer = answers.getIfPresent(orgId);
        if (answer == null || now - answer.askedAtNanos() > TRUSTED_FOR.toNanos()) {
            answer = new Answer(!webhooks.enabledOf(orgId).isEmpty(), now);
            answers.put(orgId, answer);
        }
        return answer.hasWebhook();
    }

    /** Returns when no replica trusts an answer from before this call, so that a new webhook misses no later change. */
    static void awaitEveryReplica() {
        Uninterruptibles.sleepUninterruptibly(TRUSTED_FOR);
    }
}
