package dev.tasklane.common.serve;

import dev.tasklane.common.rpc.TracedCalls;
import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import java.util.concurrent.TimeUnit;

/** A call that is timed, and whose span ends with it. */
final class ObservedCall<Q, A> extends SimpleForwardingServerCall<Q, A> {
    private final long began = System.nanoTime();
    private final Span span;
    private final MeterProvider<Timer> latencies;
    private volatile Status.Code outcome = Status.Code.CANCELLED;

    ObservedCall(ServerCall<Q, A> call, Span span, MeterProvider<Timer> latencies) {
        super(call);
        this.span = span;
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
        TracedCalls.end(span, outcome);
    }
}
