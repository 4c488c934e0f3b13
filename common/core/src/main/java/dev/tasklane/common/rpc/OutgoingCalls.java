package dev.tasklane.common.rpc;

import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.time.Duration;

/** Gives every call a deadline, the service token and its {@link CallContext}. */
final class OutgoingCalls {
    private static final Duration CALL_DEADLINE = Duration.ofSeconds(8);
    private static final Duration STREAM_DEADLINE = Duration.ofHours(6);

    private final ServiceToken serviceToken;

    OutgoingCalls(ServiceToken serviceToken) {
        this.serviceToken = serviceToken;
    }

    <Q, A> ClientCall<Q, A> intercept(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        CallContext context = CallContext.of(options);
        return new SimpleForwardingClientCall<>(
                next.newCall(method, answeredWhereAsked(withDeadline(method, options)))) {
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
