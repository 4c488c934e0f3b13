package dev.tasklane.common.serve;

import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.Timer;
import java.util.concurrent.TimeUnit;

/** A call whose duration and outcome go into the metrics. */
final class TimedCall<Q, A> extends SimpleForwardingServerCall<Q, A> {
    private final long began = System.nanoTime();

    private final MeterProvider<Timer> latencies;
    private volatile Status.Code outcome = Status.Code.CANCELLED;

    TimedCall(ServerCall<Q, A> call, MeterProvider<Timer> latencies) {
        super(call);

        this.latencies = latencies;
    }

    @Override
    public void close(Status status, Metadata trailers) {
        outcome = status.getCode();
        super.close(status, trailers);
    }

    /** A call that the client gives up may never be closed, but its listener always hears of the end, and once. */
    Listener<Q> untilEndOf(Listener<Q> listener) {
        return new SimpleForwardingServerCallListener<>(listener) {
            @Override
            public void onComplete() {
                end();
                super.onComplete();
            }

            @Override
            public void onCancel() {
                end();
                super.onCancel();
            }
        };
    }

    private void end() {
        latencies
                .withTags("method", getMethodDescriptor().getFullMethodName(), "status", outcome.name())
                .record(System.nanoTime() - began, TimeUnit.NANOSECONDS);
    }
}
