package dev.tasklane.common.serve;

import dev.tasklane.common.error.ErrorCode;
import io.grpc.ServerCall;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** The sending end of a server stream, which holds a bounded amount for a slow reader. Any thread may use it. */
public final class Downstream<T> {
    static final int BUFFER_BYTES = 1 << 20;

    private static final Duration SLOW_READER_TIMEOUT = Duration.ofMinutes(1);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(10);

    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final MultiEmitter<? super T> emitter;
    private final ServerCall<?, ?> transport;
    private final Vertx vertx;

    Downstream(MultiEmitter<? super T> emitter, ServerCall<?, ?> transport, Vertx vertx) {
        this.emitter = emitter;
        this.transport = transport;
        this.vertx = vertx;
        emitter.onTermination(() -> closed.complete(true));
    }

    /** Sends without waiting. False, with nothing sent, when the reader is too far behind or gone. */
    public boolean offer(T message) {
        if (closed.isDone() || !transport.isReady()) {
            return false;
        }
        emitter.emit(message);
        return true;
    }

    /** Waits for a slow reader, and throws {@code unavailable} once it is gone or has stalled for a minute. */
    public void put(T message) {
        for (Duration waited = Duration.ZERO; !offer(message); waited = waited.plus(LOOK_AGAIN)) {
            if (closed.isDone() || waited.compareTo(SLOW_READER_TIMEOUT) > 0) {
                throw ErrorCode.UNAVAILABLE.error();
            }
            LockSupport.parkNanos(LOOK_AGAIN.toNanos());
        }
    }

    /** Repeats an action, which must not block, for as long as the stream is open. */
    public void every(Duration period, Runnable action) {
        long timer = vertx.setPeriodic(period.toMillis(), ignored -> action.run());
        onClose(() -> vertx.cancelTimer(timer));
    }

    /** Runs once, however the stream ends; at once if it already has. */
    public void onClose(Runnable action) {
        var unused = closed.thenRun(action);
    }

    public void complete() {
        emitter.complete();
    }

    public void fail(Throwable failure) {
        if (!closed.isDone()) {
            emitter.fail(Statuses.of(failure));
        }
    }
}
