package dev.tasklane.common.rpc;

import dev.tasklane.common.observe.Tracing;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ForwardingClientCall.SimpleForwardingClientCall;
import io.grpc.ForwardingClientCallListener.SimpleForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries a trace across a gRPC call, with a span on each side. */
@Singleton
public class TracedCalls {
    private static final Set<Status.Code> FAULTS = EnumSet.of(
            Status.Code.UNKNOWN, Status.Code.INTERNAL, Status.Code.UNAVAILABLE, Status.Code.DEADLINE_EXCEEDED);

    private final Tracing tracing;

    TracedCalls(Tracing tracing) {
        this.tracing = tracing;
    }

    public Span incoming(MethodDescriptor<?, ?> method, Metadata headers) {
        if (!tracing.isOn()) {
            return Span.getInvalid();
        }
        Context remote = W3CTraceContextPropagator.getInstance().extract(Context.root(), headers, new Headers());
        return begin(Span.fromContext(remote), SpanKind.SERVER, method);
    }

    <Q, A> ClientCall<Q, A> outgoing(MethodDescriptor<Q, A> method, CallOptions options, Channel next) {
        CallContext context = CallContext.of(options);
        ClientCall<Q, A> call = next.newCall(method, options);
        if (context == null
                || !context.span().isRecording()
                || !method.getType().serverSendsOneMessage()) {
            return call;
        }
        return new SimpleForwardingClientCall<>(call) {
            @Override
            public void start(Listener<A> listener, Metadata headers) {
                Span span = begin(context.span(), SpanKind.CLIENT, method);
                W3CTraceContextPropagator.getInstance()
                        .inject(
                                Context.root().with(span),
                                headers,
                                (same, name, value) -> headers.put(key(name), value));
                super.start(endingWith(listener, span), headers);
            }
        };
    }

    public static void end(Span span, Status.Code outcome) {
        span.setAttribute("rpc.grpc.status_code", outcome.value());
        if (FAULTS.contains(outcome)) {
            span.setStatus(StatusCode.ERROR, outcome.name());
        }
        span.end();
    }

    private Span begin(Span parent, SpanKind kind, MethodDescriptor<?, ?> method) {
        return tracing.child(parent, kind, method.getFullMethodName()).setAttribute("rpc.system", "grpc");
    }

    private static <A> ClientCall.Listener<A> endingWith(ClientCall.Listener<A> listener, Span span) {
        return new SimpleForwardingClientCallListener<>(listener) {
            @Override
            public void onClose(Status status, Metadata trailers) {
                end(span, status.getCode());
                super.onClose(status, trailers);
            }
        };
    }

    private static Metadata.Key<String> key(String name) {
        return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
    }

    private static final class Headers implements TextMapGetter<Metadata> {
        @Override
        public Iterable<String> keys(Metadata headers) {
            return headers.keys();
        }

        @Override
        public @Nullable String get(@Nullable Metadata headers, String name) {
            return headers == null ? null : headers.get(key(name));
        }
    }
}
