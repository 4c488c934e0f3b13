package dev.tasklane.common.rpc;

import io.grpc.CallOptions;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.stub.AbstractStub;
import io.opentelemetry.api.trace.Span;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What a gRPC call carries besides its message. A service passes it on to the calls it makes in turn. */
public record CallContext(String requestId, @Nullable String accessToken, Span span) {
    /** The call that a service is serving on this thread. */
    public static final Context.Key<CallContext> CURRENT = Context.key("tasklane-call");

    private static final CallOptions.Key<CallContext> OPTION = CallOptions.Key.create("tasklane-call");
    static final Metadata.Key<String> SERVICE_TOKEN = header("tasklane-service-token");

    private static final Metadata.Key<String> ACCESS_TOKEN = header("tasklane-access-token");
    private static final Metadata.Key<String> REQUEST_ID = header("x-request-id");

    /** For a call that is not traced. */
    public CallContext(String requestId, @Nullable String accessToken) {
        this(requestId, accessToken, Span.getInvalid());
    }

    public static CallContext from(Metadata headers) {
        String requestId = headers.get(REQUEST_ID);
        return new CallContext(requestId == null ? newRequestId() : requestId, headers.get(ACCESS_TOKEN));
    }

    /** Only for finding a request in the logs, so it need not be unguessable. */
    public static String newRequestId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    public CallContext within(Span parent) {
        return new CallContext(requestId, accessToken, parent);
    }

    /** A stub whose calls carry this context. */
    public <S extends AbstractStub<S>> S on(S stub) {
        return stub.withOption(OPTION, this);
    }

    /** The context of a call about to be made: the one it was given, or else that of the call being served. */
    static @Nullable CallContext of(CallOptions options) {
        CallContext given = options.getOption(OPTION);
        return given != null ? given : CURRENT.get();
    }

    void addTo(Metadata headers) {
        headers.put(REQUEST_ID, requestId);
        if (accessToken != null) {
            headers.put(ACCESS_TOKEN, accessToken);
        }
    }

    @Override
    public String toString() {
        return "request " + requestId;
    }

    private static Metadata.Key<String> header(String name) {
        return Metadata.Key.of(name, Metadata.ASCII_STRING_MARSHALLER);
    }
}
