package dev.tasklane.gateway.live;

import static dev.tasklane.gateway.graphql.Resolving.exchange;

import dev.tasklane.gateway.http.Exchange;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.vertx.core.Context;

/**
 * One subscriber. Nothing is queued for it: while it has no room, changes are dropped, and when it has room again it
 * gets {@code ready} and reloads. Its state is touched only on its socket's event loop.
 */
final class Reader {
    private final Exchange exchange;
    private final MultiEmitter<? super Change> emitter;
    private final Context socketLoop;
    private boolean missedSome;

    Reader(Exchange exchange, MultiEmitter<? super Change> emitter, Context socketLoop) {
        this.exchange = exchange;
        this.emitter = emitter;
        this.socketLoop = socketLoop;
        emitter.onRequest(room -> {
            if (missedSome) {
                missedSome = false;
                send(Change.of(Change.ChangeKind.ready));
            }
        });
    }

    Exchange exchange() {
        return exchange;
    }

    void send(Change change) {
        socketLoop.runOnContext(ignored -> {
            if (emitter.requested() > 0) {
                emitter.emit(change);
            } else {
                missedSome = true;
            }
        });
    }
}
