package dev.tasklane.gateway.transfer;

import com.google.protobuf.ByteString;
import dev.tasklane.gateway.stream.Download;
import dev.tasklane.gateway.stream.Streaming;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ExportRequest;
import io.vertx.core.http.HttpHeaders;
import java.util.Map;

final class ExportDownload extends Download<ExportRequest, ExportPart> {
    record FileType(ExportFormat format, String contentType) {}

    /** By their extensions, which is also how a request names them. */
    static final Map<String, FileType> TYPES = Map.of(
            "json", new FileType(ExportFormat.EXPORT_FORMAT_JSON, "application/json; charset=utf-8"),
            "csv", new FileType(ExportFormat.EXPORT_FORMAT_CSV, "text/csv; charset=utf-8"),
            "zip", new FileType(ExportFormat.EXPORT_FORMAT_ZIP, "application/zip"));

    private final String fileName;
    private final String contentType;

    ExportDownload(Streaming streaming, String fileName, String contentType) {
        super(streaming);
        this.fileName = fileName;
        this.contentType = contentType;
    }

    @Override
    protected void begin(ExportPart firstPart) {
        streaming
                .response()
                .setChunked(true)
                .putHeader(HttpHeaders.CONTENT_TYPE, contentType)
                .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
    }

    @Override
    protected ByteString contentOf(ExportPart part) {
        return part.getContent();
    }
}
