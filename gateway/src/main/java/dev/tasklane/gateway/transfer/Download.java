package dev.tasklane.gateway.transfer;

import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ExportRequest;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.time.LocalDate;

/** Passes an export on to the client, and asks task-service for more only when the client has kept up. */
final class Download implements ClientResponseObserver<ExportRequest, ExportPart> {
    private final RoutingContext http;
    private final HttpServerResponse response;
    private final Exchange exchange;
    private final Access access;
    private final boolean isCsv;
    private final LocalDate today;
    private Runnable askForMore = () -> {};

    Download(RoutingContext http, Exchange exchange, Access access, ExportFormat format, LocalDate today) {
        this.http = http;
        this.response = http.response();
        this.exchange = exchange;
        this.access = access;
        this.isCsv = format == ExportFormat.EXPORT_FORMAT_CSV;
        this.today = today;
    }

    @Override
    public void beforeStart(ClientCallStreamObserver<ExportRequest> call) {
        call.disableAutoRequestWithInitial(1);
        askForMore = () -> call.request(1);
        access.guard(call);
        http.addEndHandler(ended -> call.cancel("The request is over", null));
    }

    @Override
    public void onNext(ExportPart part) {
        // Not before the first part, so that a refusal can still be an ordinary answer.
        if (!response.headWritten()) {
            response.setChunked(true)
                    .putHeader(HttpHeaders.CONTENT_TYPE, (isCsv ? "text/csv" : "application/json") + "; charset=utf-8")
                    .putHeader(
                            HttpHeaders.CONTENT_DISPOSITION,
                            "attachment; filename=\"tasklane-" + today + (isCsv ? ".csv\"" : ".json\""))
                    .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        response.write(Buffer.buffer(part.getContent().toByteArray()))
                .onSuccess(written -> askForMore.run())
                .onFailure(gone -> response.reset());
    }

    @Override
    public void onError(Throwable failure) {
        access.release();
        if (!response.closed()) {
            exchange.reply().fail(Access.reasonFor(failure));
        }
    }

    @Override
    public void onCompleted() {
        access.release();
        response.end();
    }
}
