package dev.tasklane.gateway.stream;

import com.google.protobuf.ByteString;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.vertx.core.buffer.Buffer;

/**
 * Passes a file on to the client, and asks task-service for more only when the client has kept up.
 *
 * @param <R> the call's request
 * @param <P> a part of its answer
 */
public abstract class Download<R, P> implements ClientResponseObserver<R, P> {
    protected final Streaming streaming;
    private Runnable askForMore = () -> {};
    private boolean hasBegun;

    protected Download(Streaming streaming) {
        this.streaming = streaming;
    }

    /** Sets the headers, or ends the answer. It comes no sooner than the first part, so that a refusal can be an ordinary answer. */
    protected abstract void begin(P firstPart);

    protected abstract ByteString contentOf(P part);

    @Override
    public final void beforeStart(ClientCallStreamObserver<R> call) {
        call.disableAutoRequestWithInitial(1);
        askForMore = () -> call.request(1);
        streaming.guard(call);
        streaming.http().addEndHandler(ended -> call.cancel("The request is over", null));
    }

    @Override
    public final void onNext(P part) {
        if (!hasBegun && streaming.isAwaited()) {
            hasBegun = true;
            begin(part);
        }
        if (streaming.isAwaited()) {
            streaming
                    .response()
                    .write(Buffer.buffer(contentOf(part).toByteArray()))
                    .onSuccess(written -> askForMore.run())
                    .onFailure(gone -> streaming.response().reset());
        }
    }

    @Override
    public final void onError(Throwable failure) {
        streaming.release();
        if (streaming.isAwaited()) {
            streaming.exchange().reply().fail(Streaming.reasonFor(failure));
        }
    }

    @Override
    public final void onCompleted() {
        streaming.release();
        if (streaming.isAwaited()) {
            streaming.response().end();
        }
    }
}
