package dev.tasklane.gateway.attachment;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;

import com.google.common.base.Strings;
import com.google.common.net.PercentEscaper;
import com.google.protobuf.ByteString;
import dev.tasklane.common.ImageTypes;
import dev.tasklane.gateway.stream.Download;
import dev.tasklane.gateway.stream.Streaming;
import dev.tasklane.proto.DownloadPart;
import dev.tasklane.proto.DownloadRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves a file, or one range of it, so that a browser shows it only if it is an image and never runs it. */
final class FileDownload extends Download<DownloadRequest, DownloadPart> {
    /** Any other value of the header gets the whole file, as RFC 9110 allows. */
    private static final Pattern ONE_RANGE =
            Pattern.compile("bytes=(?:(?<first>\\d{1,18})-(?<last>\\d{1,18})?|-(?<suffix>\\d{1,18}))");

    /** What RFC 8187 leaves as it is, beside letters and digits. */
    private static final PercentEscaper IN_HEADER = new PercentEscaper("-._~", false);

    private final DownloadRequest.Builder request;
    private final String entityTag;
    private final boolean isRange;

    FileDownload(Streaming streaming, String id) {
        super(streaming);
        HttpServerRequest http = streaming.request();
        this.request = DownloadRequest.newBuilder()
                .setId(id)
                .setPrefersThumbnail(http.params().contains("thumbnail"));
        ifGiven(http.getParam("pass"), request::setPass);
        this.entityTag = "\"" + IN_HEADER.escape(id) + "\"";
        this.isRange = !request.getPrefersThumbnail()
                && Objects.requireNonNullElse(http.getHeader("If-Range"), entityTag)
                        .equals(entityTag)
                && takeRange(Strings.nullToEmpty(http.getHeader("Range")), request);
    }

    DownloadRequest request() {
        return request.build();
    }

    private static boolean takeRange(String header, DownloadRequest.Builder request) {
        Matcher range = ONE_RANGE.matcher(header);
        if (!range.matches()) {
            return false;
        }
        if (range.group("suffix") != null) {
            long length = Long.parseLong(range.group("suffix"));
            request.setFirst(length == 0 ? Long.MAX_VALUE / 2 : -length);
        } else {
            request.setFirst(Long.parseLong(range.group("first")));
            ifGiven(range.group("last"), last -> request.setLast(Long.parseLong(last)));
        }
        return true;
    }

    @Override
    protected void begin(DownloadPart firstPart) {
        DownloadPart.Head head = firstPart.getHead();
        dev.tasklane.proto.Attachment file = head.getAttachment();
        HttpServerResponse response = streaming.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (isRange && head.getLength() == 0) {
            response.setStatusCode(416)
                    .putHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.getSize())
                    .end();
            return;
        }
        if (isRange) {
            response.setStatusCode(206)
                    .putHeader(
                            HttpHeaders.CONTENT_RANGE,
                            "bytes " + head.getFirst() + "-" + (head.getFirst() + head.getLength() - 1) + "/"
                                    + file.getSize());
        }
        if (!request.getPrefersThumbnail()) {
            response.putHeader(HttpHeaders.ACCEPT_RANGES, "bytes").putHeader(HttpHeaders.ETAG, entityTag);
        }
        // Under its own type, a script could be loaded by a page of this origin.
        boolean isImage = ImageTypes.ALL.contains(file.getContentType());
        response.putHeader(HttpHeaders.CONTENT_TYPE, isImage ? file.getContentType() : "application/octet-stream")
                .putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(head.getLength()))
                .putHeader(
                        HttpHeaders.CONTENT_DISPOSITION, (isImage ? "inline" : "attachment") + namesOf(file.getName()))
                .putHeader(
                        "Content-Security-Policy",
                        "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'");
        if (streaming.request().method().equals(HttpMethod.HEAD)) {
            response.end();
        }
    }

    @Override
    protected ByteString contentOf(DownloadPart part) {
        return part.getContent();
    }

    /** The first is for programs that do not know the second. */
    private static String namesOf(String name) {
        return "; filename=\"" + name.replaceAll("[^\\w .,()+-]", "_") + "\"; filename*=UTF-8''"
                + IN_HEADER.escape(name);
    }
}
