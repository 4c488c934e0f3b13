package dev.tasklane.gateway.stream;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import io.grpc.stub.ClientCallStreamObserver;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.function.Consumer;

/** One request whose body or answer is a stream of task-service. It ends when its caller signs out, is removed or gets another role. */
public final class Streaming {
    /** Gives back what stops the watching. */
    interface Revocation {
        Runnable watch(Consumer<ErrorCode> onRevoked);
    }

    private final Context eventLoop = Objects.requireNonNull(Vertx.currentContext());
    private final RoutingContext http;
    private final Exchange exchange;
    private Revocation revocation = onRevoked -> () -> {};
    private Runnable stopWatching = () -> {};

    Streaming(RoutingContext http, Exchange exchange) {
        this.http = http;
        this.exchange = exchange;
    }

    public RoutingContext http() {
        return http;
    }

    public HttpServerRequest request() {
        return http.request();
    }

    public HttpServerResponse response() {
        return http.response();
    }

    public Exchange exchange() {
        return exchange;
    }

    /** The stated length of the body, or zero. */
    public long contentLength() {
        return Long.parseLong(Objects.requireNonNullElse(request().getHeader(HttpHeaders.CONTENT_LENGTH), "0"));
    }

    public String contentType() {
        return Objects.requireNonNullElse(request().getHeader(HttpHeaders.CONTENT_TYPE), "");
    }

    void endWith(Revocation ofCaller) {
        revocation = ofCaller;
    }

    /** The call then fails with the reason, as any other refusal would make it. */
    void guard(ClientCallStreamObserver<?> call) {
        stopWatching = revocation.watch(
                reason -> eventLoop.runOnContext(now -> call.cancel("Access has ended", reason.error())));
    }

    void release() {
        stopWatching.run();
    }

    boolean isAwaited() {
        return !response().ended() && !response().closed();
    }

    static Throwable reasonFor(Throwable failedCall) {
        return failedCall.getCause() instanceof TasklaneException refusal ? refusal : failedCall;
    }
}
