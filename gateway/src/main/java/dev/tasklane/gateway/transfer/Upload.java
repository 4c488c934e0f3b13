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
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;

/** Passes a request's body to task-service, no faster than that takes it. Everything runs on the request's event loop. */
final class Upload implements ClientResponseObserver<ImportPart, ImportReport> {
    private static final long MAX_BYTES = 50L << 20;

    private final RoutingContext http;
    private final HttpServerRequest request;
    private final Exchange exchange;
    private final Access access;
    private long received;
    private boolean isPassedOn;

    Upload(RoutingContext http, Exchange exchange, Access access) {
        this.http = http;
        this.request = http.request();
        this.exchange = exchange;
        this.access = access;
    }

    void start(TransferGrpc.TransferStub transfer, ImportOptions options, boolean showsProgress) {
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > MAX_BYTES) {
            refuseSize();
            return;
        }
        if (http.response().closed()) {
            return;
        }
        var call = (ClientCallStreamObserver<ImportPart>)
                (showsProgress ? transfer.importFileWithProgress(this) : transfer.importFile(this));
        access.guard(call);
        // A file that was cut off is not imported. A whole one is, even if its sender does not wait for the report.
        http.addEndHandler(ended -> {
            if (!isPassedOn) {
                call.cancel("The request is over", null);
            }
        });
        call.onNext(ImportPart.newBuilder().setOptions(options).build());
        if (request.isEnded()) {
            complete(call);
        } else {
            request.handler(piece -> send(call, piece))
                    .endHandler(end -> complete(call))
                    .resume();
        }
    }

    private void complete(ClientCallStreamObserver<ImportPart> call) {
        isPassedOn = true;
        call.onCompleted();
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
        exchange.reply()
                .fail(
                        413,
                        TasklaneException.invalidInput(
                                "file", "The file is larger than the limit of 50 MiB. Split it."));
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
        if (!isAwaited()) {
            return;
        }
        HttpServerResponse response = http.response();
        JsonObject json = ReportJson.of(report);
        if (report.hasProgress()) {
            if (!response.headWritten()) {
                // The last header keeps nginx from holding the lines back.
                response.setChunked(true)
                        .putHeader(HttpHeaders.CONTENT_TYPE, "application/x-ndjson")
                        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                        .putHeader("X-Accel-Buffering", "no");
            }
            response.write(json.encode() + "\n");
        } else if (response.headWritten()) {
            response.end(json.encode());
        } else {
            exchange.reply().send(200, json.getMap());
        }
    }

    @Override
    public void onError(Throwable failure) {
        access.release();
        if (isAwaited()) {
            exchange.reply().fail(Access.reasonFor(failure));
        }
    }

    @Override
    public void onCompleted() {
        access.release();
    }

    private boolean isAwaited() {
        return !http.response().ended() && !http.response().closed();
    }
}
