package dev.tasklane.gateway.transfer;

import com.google.protobuf.ByteString;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.TransferGrpc;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import java.util.List;

/** Passes a request's body to task-service, no faster than that takes it. Everything runs on the request's event loop. */
final class Upload implements ClientResponseObserver<ImportPart, ImportReport> {
    private static final long MAX_BYTES = 50L << 20;

    private final RoutingContext http;
    private final HttpServerRequest request;
    private final Exchange exchange;
    private long received;

    Upload(RoutingContext http, Exchange exchange) {
        this.http = http;
        this.request = http.request();
        this.exchange = exchange;
    }

    void start(TransferGrpc.TransferStub transfer, ImportOptions options) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > MAX_BYTES) {
            refuseSize();
            return;
        }
        if (http.response().closed()) {
            return;
        }
        var call = (ClientCallStreamObserver<ImportPart>) transfer.importFile(this);
        // Only the end of the body completes the call, so that a file that was cut off is not imported.
        http.addEndHandler(ended -> call.cancel("The request is over", null));
        call.onNext(ImportPart.newBuilder().setOptions(options).build());
        if (request.isEnded()) {
            call.onCompleted();
        } else {
            request.handler(piece -> send(call, piece))
                    .endHandler(end -> call.onCompleted())
                    .resume();
        }
    }

    private void send(ClientCallStreamObserver<ImportPart> call, Buffer piece) {
        received += piece.length();
        if (received > MAX_BYTES) {
            request.handler(null).endHandler(null);
            refuseSize();
            return;
        }
        call.onNext(ImportPart.newBuilder()
                .setContent(ByteString.copyFrom(piece.getBytes()))
                .build());
        if (!call.isReady()) {
            request.pause();
        }
    }

    private void refuseSize() {
        exchange.fail(
                413, TasklaneException.invalidInput("file", "The file is larger than the limit of 50 MiB. Split it."));
    }

    @Override
    public void beforeStart(ClientCallStreamObserver<ImportPart> call) {
        call.setOnReadyHandler(() -> {
            if (!request.isEnded()) {
                request.resume();
            }
        });
    }

    @Override
    public void onNext(ImportReport report) {
        if (isAwaited()) {
            exchange.answer(
                    200,
                    new JsonObject()
                            .put("format", report.getFormat())
                            .put("projectIds", List.copyOf(report.getProjectIdsList()))
                            .put("created", report.getCreated())
                            .put("skipped", report.getSkipped())
                            .put("warnings", List.copyOf(report.getWarningsList()))
                            .getMap());
        }
    }

    @Override
    public void onError(Throwable failure) {
        if (isAwaited()) {
            exchange.fail(failure);
        }
    }

    @Override
    public void onCompleted() {}

    private boolean isAwaited() {
        return !http.response().ended() && !http.response().closed();
    }
}
