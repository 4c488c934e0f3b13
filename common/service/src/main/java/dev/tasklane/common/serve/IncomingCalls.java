package dev.tasklane.common.serve;

import dev.tasklane.common.observe.Latencies;
import dev.tasklane.common.rpc.CallContext;
import dev.tasklane.common.rpc.ServiceToken;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.micrometer.core.instrument.Meter.MeterProvider;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.Span;
import io.quarkus.grpc.GlobalInterceptor;
import jakarta.enterprise.inject.spi.Prioritized;
import jakarta.inject.Singleton;

/** The door of every inner service: no service token, no call. */
@Singleton
@GlobalInterceptor
class IncomingCalls implements ServerInterceptor, Prioritized {
    static final Context.Key<ServerCall<?, ?>> TRANSPORT = Context.key("tasklane-transport");

    private final ServiceToken serviceToken;

    private final MeterProvider<Timer> latencies;

    IncomingCalls(ServiceToken serviceToken, MeterRegistry meters) {
        this.serviceToken = serviceToken;

        this.latencies = Latencies.of("tasklane.grpc.calls", "Unary gRPC calls served", meters);
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        if (!serviceToken.isIn(headers)) {
            // Not `unauthorized`: a misconfigured deployment must not sign its users out.
            call.close(Status.UNAUTHENTICATED.withDescription("The service token is missing or wrong"), new Metadata());
            return new ServerCall.Listener<>() {};
        }
        CallContext context = CallContext.from(headers);
        if (!call.getMethodDescriptor().getType().serverSendsOneMessage()) {
            // A stream lasts for hours, which says nothing about speed, so it is not timed.
            call.setOnReadyThreshold(Downstream.BUFFER_BYTES);
            return admit(call, context, headers, next);
        }
        TimedCall<Q, A> timed = new TimedCall<>(call, latencies);
        return timed.untilEndOf(admit(timed, context.within(Span.current()), headers, next));
    }

    private static <Q, A> ServerCall.Listener<Q> admit(
            ServerCall<Q, A> call, CallContext context, Metadata headers, ServerCallHandler<Q, A> next) {
        return Contexts.interceptCall(
                Context.current().withValues(CallContext.CURRENT, context, TRANSPORT, call), call, headers, next);
    }

    /** After Quarkus' tracing interceptor, so that the call's span is the current one. */
    @Override
    public int getPriority() {
        return -1;
    }
}
