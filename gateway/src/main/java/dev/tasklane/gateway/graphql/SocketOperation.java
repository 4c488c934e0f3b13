package dev.tasklane.gateway.graphql;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import graphql.ExecutionResult;
import io.vertx.core.Future;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/** Sends one operation's results down a socket, asking for the next event only as earlier ones leave the machine. */
final class SocketOperation implements Subscriber<ExecutionResult> {
    /** The most events that a stalled reader makes the gateway hold. */
    private static final int WINDOW = 128;

    private final String id;
    private final Exchange exchange;
    private final Function<Map<String, ?>, Future<Void>> send;
    private final Runnable onEnd;
    private @Nullable Subscription subscription;
    private boolean ended;

    SocketOperation(String id, Exchange exchange, Function<Map<String, ?>, Future<Void>> send, Runnable onEnd) {
        this.id = id;
        this.exchange = exchange;
        this.send = send;
        this.onEnd = onEnd;
    }

    void deliver(ExecutionResult result) {
        if (result.getData() instanceof Publisher) {
            result.<Publisher<ExecutionResult>>getData().subscribe(this);
        } else if (result.isDataPresent()) {
            onNext(result);
            onComplete();
        } else {
            fail(result);
        }
    }

    void cancel() {
        ended = true;
        if (subscription != null) {
            subscription.cancel();
        }
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        this.subscription = subscription;
        if (ended) {
            subscription.cancel();
        } else {
            subscription.request(WINDOW);
        }
    }

    @Override
    public void onNext(ExecutionResult event) {
        if (ended) {
            return;
        }
        try {
            send.apply(Map.of("id", id, "type", "next", "payload", Errors.toJson(event, exchange)))
                    .onSuccess(written -> {
                        if (subscription != null) {
                            subscription.request(1);
                        }
                    });
        } catch (TasklaneException tooLarge) {
            onError(tooLarge);
            cancel();
        }
    }

    @Override
    public void onError(Throwable failure) {
        fail(Errors.refusal(failure, exchange));
    }

    @Override
    public void onComplete() {
        end(Map.of("id", id, "type", "complete"));
    }

    private void fail(ExecutionResult result) {
        end(Map.of(
                "id",
                id,
                "type",
                "error",
                "payload",
                Errors.toJson(result, exchange).getOrDefault("errors", List.of())));
    }

    private void end(Map<String, ?> lastMessage) {
        if (!ended) {
            ended = true;
            onEnd.run();
            var unused = send.apply(lastMessage);
        }
    }
}
