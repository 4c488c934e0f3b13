package dev.tasklane.gateway.transfer;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.gateway.http.Exchange;
import io.grpc.stub.ClientCallStreamObserver;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.util.Objects;

/** Ends one import or export when its caller signs out, is removed or gets another role. */
final class Access {
    private final Context eventLoop = Objects.requireNonNull(Vertx.currentContext());
    private final Exchange exchange;
    private final Revocations revocations;
    private Runnable stopWatching = () -> {};

    Access(Exchange exchange, Revocations revocations) {
        this.exchange = exchange;
        this.revocations = revocations;
    }

    /** The call then fails with the reason, as any other refusal would make it. */
    void guard(ClientCallStreamObserver<?> call) {
        stopWatching = revocations.whenRevoked(
                exchange.identity().caller(),
                reason -> eventLoop.runOnContext(now -> call.cancel("Access has ended", reason.error())));
    }

    void release() {
        stopWatching.run();
    }

    static Throwable reasonFor(Throwable failedCall) {
        return failedCall.getCause() instanceof TasklaneException refusal ? refusal : failedCall;
    }
}
