package dev.tasklane.gateway.attachment;

import com.google.common.collect.ImmutableMap;
import com.google.protobuf.ByteString;
import dev.tasklane.common.error.Failures;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.stream.Streaming;
import dev.tasklane.gateway.stream.Upload;
import dev.tasklane.proto.UploadPart;
import java.util.Optional;

/** Answers with the attachment, as the GraphQL schema names its fields. */
final class FileUpload extends Upload<UploadPart, dev.tasklane.proto.Attachment> {
    private final FileLinks links;

    FileUpload(Streaming streaming, FileLinks links) {
        super(streaming);
        this.links = links;
    }

    @Override
    protected UploadPart partOf(ByteString content) {
        return UploadPart.newBuilder().setContent(content).build();
    }

    @Override
    protected void answer(dev.tasklane.proto.Attachment file) {
        Exchange exchange = streaming.exchange();
        exchange.reply()
                .send(
                        200,
                        ImmutableMap.of(
                                "_id", file.getId(),
                                "name", file.getName(),
                                "size", file.getSize(),
                                "contentType", file.getContentType(),
                                "url",
                                        links.to(
                                                file.getId(),
                                                exchange.identity().caller())));
    }

    /** task-service knows the limits, and names the file as the cause only for its size. */
    @Override
    protected void fail(Throwable failure) {
        Failures.explain(failure)
                .filter(refusal -> refusal.field().equals(Optional.of("file")))
                .ifPresentOrElse(
                        tooLarge -> streaming.exchange().reply().fail(413, tooLarge), () -> super.fail(failure));
    }
}
