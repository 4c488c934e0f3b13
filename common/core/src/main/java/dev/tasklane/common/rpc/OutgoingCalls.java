package dev.tasklane.common.rpc;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.opentelemetry.context.Scope;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Gives every call a deadline, the service token and its {@link CallContext}. */
final class OutgoingCalls implements ClientInterceptor {
    private static final Duration CALL_DEADLINE = Duration.ofSeconds(8);
    private static final Duration STREAM_DEADLINE = Duration.ofHours(6);

    private final ServiceToken serviceToken;
    private final ClientInterceptor tracing;

    OutgoingCalls(ServiceToken serviceToken, ClientInterceptor tracing) {
        this.tracing = tracing;
        this.serviceToken = serviceToken;
    }

    @Override
    public <Q, A> ClientCall<Q, A> interceptCall(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        CallContext context = CallContext.of(options);
        return new SimpleForwardingClientCall<>(
                newCall(method, answeredWhereAsked(withDeadline(method, options)), next, context)) {
            @Override
            public void start(Listener<A> listener, Metadata headers) {
                serviceToken.addTo(headers);
                if (context != null) {
                    context.addTo(headers);
                }
                super.start(listener, headers);
            }
        };
    }

    /** Only a call on behalf of a traced request is traced, which keeps probes, polling and hour-long streams out. */
    private <Q, A> ClientCall<Q, A> newCall(
            MethodDescriptor<Q, A> method, CallOptions options, Channel next, @Nullable CallContext context) {
        if (context == null
                || !context.span().isRecording()
                || !method.getType().serverSendsOneMessage()) {
            return next.newCall(method, options);
        }
        try (Scope parent = context.span().makeCurrent()) {
            return tracing.interceptCall(method, options, next);
        }
    }

    private static CallOptions withDeadline(MethodDescriptor<?, ?> method, CallOptions options) {
        if (options.getDeadline() != null) {
            return options;
        }
        return options.withDeadlineAfter(
                method.getType() == MethodDescriptor.MethodType.UNARY ? CALL_DEADLINE : STREAM_DEADLINE);
    }

    /** Code on an event loop gets its answer on that same loop, so it needs no locks. */
    private static CallOptions answeredWhereAsked(CallOptions options) {
        Context asker = Vertx.currentContext();
        if (asker == null || options.getExecutor() != null || !Context.isOnEventLoopThread()) {
            return options;
        }
        return options.withExecutor(answer -> asker.runOnContext(ignored -> answer.run()));
    }
}
