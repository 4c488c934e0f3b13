package dev.tasklane.common.serve;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.protobuf.ByteString;
import dev.tasklane.common.error.ErrorCode;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The receiving end of a client stream, for a blocking reader. It stays only a few parts ahead of that. */
public final class Upstream<T> implements StreamObserver<T> {
    private static final Duration NEXT_PART_TIMEOUT = Duration.ofMinutes(1);

    /** With just one, the reader would wait for the event loop at every part. */
    private static final int PARTS_AHEAD = 16;

    /** An empty one follows the last part. */
    private final BlockingQueue<Optional<T>> parts = new LinkedBlockingQueue<>();

    private final ServerCallStreamObserver<?> call;
    private volatile boolean isBroken;
    private boolean hasBegun;

    /** @param answer that of the same call */
    public Upstream(StreamObserver<?> answer) {
        this.call = (ServerCallStreamObserver<?>) answer;
        call.disableAutoRequest();
        // With a handler, answering a caller who has gone is no error.
        call.setOnCancelHandler(this::breakOff);
    }

    /** Empty after the last part. Throws {@code unavailable} once the sender is gone or has stalled for a minute. */
    public Optional<T> next() {
        call.request(hasBegun ? 1 : PARTS_AHEAD);
        hasBegun = true;
        try {
            Optional<T> part = parts.poll(NEXT_PART_TIMEOUT.toSeconds(), TimeUnit.SECONDS);
            if (part != null && !isBroken) {
                return part;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw ErrorCode.UNAVAILABLE.error("The upload broke off, and nothing was stored. Try again.");
    }

    /** The bytes of all further parts. It must not be closed, which would read them all. */
    public InputStream rest(Function<T, ByteString> contentOf) {
        return new SequenceInputStream(Iterators.asEnumeration(new AbstractIterator<InputStream>() {
            @Override
            protected @Nullable InputStream computeNext() {
                return Upstream.this
                        .next()
                        .map(part -> contentOf.apply(part).newInput())
                        .orElseGet(this::endOfData);
            }
        }));
    }

    private void breakOff() {
        isBroken = true;
        onCompleted();
    }

    @Override
    public void onNext(T part) {
        parts.add(Optional.of(part));
    }

    @Override
    public void onError(Throwable failure) {
        breakOff();
    }

    @Override
    public void onCompleted() {
        parts.add(Optional.empty());
    }
}
