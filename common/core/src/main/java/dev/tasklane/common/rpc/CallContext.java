package dev.tasklane.common.rpc;

import io.grpc.CallOptions;
import io.grpc.Context;
import io.grpc.Metadata;
import io.grpc.stub.AbstractStub;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What a gRPC call carries besides its message. A service passes it on, unchanged, to the calls it makes in turn. */
public record CallContext(String requestId, @Nullable String accessToken) {
    /** The call that a service is serving on this thread. */
    public static final Context.Key<CallContext> CURRENT = Context.key("tasklane-call");

    static final CallOptions.Key<CallContext> OPTION = CallOptions.Key.create("tasklane-call");
    static final Metadata.Key<String> SERVICE_TOKEN = header("tasklane-service-token");

    private static final Metadata.Key<String> ACCESS_TOKEN = header("tasklane-access-token");
    private static final Metadata.Key<String> REQUEST_ID = header("x-request-id");

    public static CallContext from(Metadata headers) {
        String requestId = headers.get(REQUEST_ID);
        return new CallContext(requestId == null ? newRequestId() : requestId, headers.get(ACCESS_TOKEN));
    }

    /** Only for finding a request in the logs, so it need not be unguessable. */
    public static String newRequestId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }

    /** A stub whose calls carry this context. */
    public <S extends AbstractStub<S>> S on(S stub) {
        return stub.withOption(OPTION, this);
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
