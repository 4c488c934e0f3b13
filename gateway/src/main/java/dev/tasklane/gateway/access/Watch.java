package dev.tasklane.gateway.access;

import com.google.protobuf.Empty;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.StreamObserver;
import io.vertx.core.Context;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows a server stream until it is closed, and opens it again whenever it ends, fails or falls silent. Every method
 * and callback runs on the one context that it is given.
 */
public final class Watch<T> {
    /** Services send a heartbeat far more often than this. */
    private static final Duration SILENCE = Duration.ofSeconds(6);

    private static final long RETRY_MILLIS = 200;

    private final Context context;
    private final Consumer<StreamObserver<T>> open;
    private final Consumer<T> onMessage;
    private final Runnable onBreak;
    private final long watchdog;
    private @Nullable Attempt current;
    private boolean closed;

    public Watch(Context context, Consumer<StreamObserver<T>> open, Consumer<T> onMessage, Runnable onBreak) {
        this.context = context;
        this.open = open;
        this.onMessage = onMessage;
        this.onBreak = onBreak;
        this.watchdog = context.owner().setPeriodic(1000, timer -> context.runOnContext(ignored -> dropIfSilent()));
        context.runOnContext(ignored -> connect());
    }

    public void close() {
        closed = true;
        context.owner().cancelTimer(watchdog);
        if (current != null) {
            current.cancel();
        }
    }

    private void connect() {
        if (!closed) {
            current = new Attempt();
            open.accept(current);
        }
    }

    private void dropIfSilent() {
        if (current != null && System.nanoTime() - current.heardAt > SILENCE.toNanos()) {
            current.cancel();
        }
    }

    private final class Attempt implements ClientResponseObserver<Empty, T> {
        private @Nullable ClientCallStreamObserver<Empty> call;
        private long heardAt = System.nanoTime();

        @Override
        public void beforeStart(ClientCallStreamObserver<Empty> call) {
            this.call = call;
        }

        @Override
        public void onNext(T message) {
            heardAt = System.nanoTime();
            onMessage.accept(message);
        }

        @Override
        public void onError(Throwable failure) {
            onCompleted();
        }

        @Override
        public void onCompleted() {
            current = null;
            onBreak.run();
            long delay = ThreadLocalRandom.current().nextLong(RETRY_MILLIS, 2 * RETRY_MILLIS);
            context.owner().setTimer(delay, timer -> context.runOnContext(ignored -> connect()));
        }

        void cancel() {
            if (call != null) {
                call.cancel("No longer wanted", null);
            }
        }
    }
}
