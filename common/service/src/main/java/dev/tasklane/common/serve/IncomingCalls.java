package dev.tasklane.common.serve;

import dev.tasklane.common.rpc.CallContext;
import dev.tasklane.common.rpc.ServiceToken;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.quarkus.grpc.GlobalInterceptor;
import jakarta.inject.Singleton;

/** The door of every inner service: no service token, no call. */
@Singleton
@GlobalInterceptor
class IncomingCalls implements ServerInterceptor {
    static final Context.Key<ServerCall<?, ?>> TRANSPORT = Context.key("tasklane-transport");

    private final ServiceToken serviceToken;

    IncomingCalls(ServiceToken serviceToken) {
        this.serviceToken = serviceToken;
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        if (!serviceToken.isIn(headers)) {
            // Not `unauthorized`: a misconfigured deployment must not sign its users out.
            call.close(Status.UNAUTHENTICATED.withDescription("The service token is missing or wrong"), new Metadata());
            return new ServerCall.Listener<>() {};
        }
        if (!call.getMethodDescriptor().getType().serverSendsOneMessage()) {
            call.setOnReadyThreshold(Downstream.BUFFER_BYTES);
        }
        Context context = Context.current().withValues(CallContext.CURRENT, CallContext.from(headers), TRANSPORT, call);
        return Contexts.interceptCall(context, call, headers, next);
    }
}
