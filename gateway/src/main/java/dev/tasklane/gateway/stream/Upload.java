package dev.tasklane.gateway.stream;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import dev.tasklane.common.error.TasklaneException;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.grpc.stub.StreamObserver;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * Passes a request's body to task-service, no faster than that takes it.
 *
 * @param <P> a part of the call
 * @param <A> its answer
 */
public abstract class Upload<P, A> implements ClientResponseObserver<P, A> {
    protected final Streaming streaming;
    private final HttpServerRequest request;
    private long received;
    private boolean isPassedOn;

    protected Upload(Streaming streaming) {
        this.streaming = streaming;
        this.request = streaming.request();
    }

    protected abstract P partOf(ByteString content);

    /** Only while the client still waits for it. */
    protected abstract void answer(A answer);

    /** Why a body of this size is too large, if it is. */
    protected Optional<TasklaneException> refusalOf(long bytes) {
        return Optional.empty();
    }

    protected void fail(Throwable failure) {
        streaming.exchange().reply().fail(failure);
    }

    public final void start(Function<StreamObserver<A>, StreamObserver<P>> method, P firstPart) {
        if (streaming.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            throw TasklaneException.invalidInput("file", "Send the file itself as the body, not a form that holds it.");
        }
        if (isRefused(streaming.contentLength())) {
            return;
        }
        var call = (ClientCallStreamObserver<P>) method.apply(this);
        streaming.guard(call);
        // A file that was cut off is not stored. A whole one is, even if its sender does not wait for the answer.
        streaming.http().addEndHandler(ended -> {
            if (!isPassedOn) {
                call.cancel("The request is over", null);
            }
        });
        call.onNext(firstPart);
        if (request.isEnded()) {
            complete(call);
        } else {
            request.handler(piece -> send(call, piece))
                    .endHandler(end -> complete(call))
                    .resume();
        }
    }

    private void complete(ClientCallStreamObserver<P> call) {
        isPassedOn = true;
        call.onCompleted();
    }

    private void send(ClientCallStreamObserver<P> call, Buffer piece) {
        received += piece.length();
        if (isRefused(received)) {
            return;
        }
        call.onNext(partOf(UnsafeByteOperations.unsafeWrap(piece.getBytes())));
        if (!call.isReady()) {
            request.pause();
        }
    }

    private boolean isRefused(long bytes) {
        Optional<TasklaneException> refusal = refusalOf(bytes);
        refusal.ifPresent(tooLarge -> {
            if (!request.isEnded()) {
                request.handler(null).endHandler(null);
            }
            streaming.exchange().reply().fail(413, tooLarge);
        });
        return refusal.isPresent();
    }

    @Override
    public final void beforeStart(ClientCallStreamObserver<P> call) {
        call.setOnReadyHandler(() -> {
            if (!request.isEnded()) {
                request.resume();
            }
        });
    }

    @Override
    public final void onNext(A answer) {
        if (streaming.isAwaited()) {
            answer(answer);
        }
    }

    @Override
    public final void onError(Throwable failure) {
        streaming.release();
        if (streaming.isAwaited()) {
            fail(Streaming.reasonFor(failure));
        }
    }

    @Override
    public final void onCompleted() {
        streaming.release();
    }
}
