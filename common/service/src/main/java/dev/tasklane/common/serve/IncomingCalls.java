package dev.tasklane.common.serve;

import dev.tasklane.common.observe.Latencies;
import dev.tasklane.common.rpc.CallContext;
import dev.tasklane.common.rpc.ServiceToken;
import dev.tasklane.common.rpc.TracedCalls;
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
import jakarta.inject.Singleton;

/** The door of every inner service: no service token, no call. */
@Singleton
@GlobalInterceptor
class IncomingCalls implements ServerInterceptor {
    static final Context.Key<ServerCall<?, ?>> TRANSPORT = Context.key("tasklane-transport");

    private final ServiceToken serviceToken;
    private final TracedCalls traced;
    private final MeterProvider<Timer> latencies;

    IncomingCalls(ServiceToken serviceToken, TracedCalls traced, MeterRegistry meters) {
        this.serviceToken = serviceToken;
        this.traced = traced;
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
            // A stream lasts for hours, which says nothing about speed, so it is neither timed nor traced.
            call.setOnReadyThreshold(Downstream.BUFFER_BYTES);
            return admit(call, context, headers, next);
        }
        Span span = traced.incoming(call.getMethodDescriptor(), headers);
        ObservedCall<Q, A> observed = new ObservedCall<>(call, span, latencies);
        return observed.untilEndOf(admit(observed, context.within(span), headers, next));
    }

    private static <Q, A> ServerCall.Listener<Q> admit(
            ServerCall<Q, A> call, CallContext context, Metadata headers, ServerCallHandler<Q, A> next) {
        return Contexts.interceptCall(
                Context.current().withValues(CallContext.CURRENT, context, TRANSPORT, call), call, headers, next);
    }
}
