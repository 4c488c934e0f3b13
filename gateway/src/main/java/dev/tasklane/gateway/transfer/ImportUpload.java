package dev.tasklane.gateway.transfer;

import com.google.protobuf.ByteString;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.gateway.stream.Streaming;
import dev.tasklane.gateway.stream.Upload;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportReport;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import java.util.Locale;
import java.util.Optional;

/** Answers with the report, and before it with a line for each step of progress if those come. */
final class ImportUpload extends Upload<ImportPart, ImportReport> {
    private static final long MAX_BYTES = 50L << 20;
    private static final long MAX_ZIP_BYTES = 1L << 30;

    private final boolean isZip;

    ImportUpload(Streaming streaming, String fileName) {
        super(streaming);
        this.isZip = fileName.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    @Override
    protected ImportPart partOf(ByteString content) {
        return ImportPart.newBuilder().setContent(content).build();
    }

    @Override
    protected Optional<TasklaneException> refusalOf(long bytes) {
        if (bytes <= (isZip ? MAX_ZIP_BYTES : MAX_BYTES)) {
            return Optional.empty();
        }
        return Optional.of(TasklaneException.invalidInput(
                "file",
                isZip
                        ? "The zip is larger than the limit of 1 GiB. Split it."
                        : "The file is larger than the limit of 50 MiB. Split it."));
    }

    @Override
    protected void answer(ImportReport report) {
        HttpServerResponse response = streaming.response();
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
            streaming.exchange().reply().send(200, json.getMap());
        }
    }
}
