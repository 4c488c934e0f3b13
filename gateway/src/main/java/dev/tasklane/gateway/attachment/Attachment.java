package dev.tasklane.gateway.attachment;

import io.smallrye.graphql.api.DefaultNonNull;
import org.eclipse.microprofile.graphql.Description;

@DefaultNonNull
@Description("A file on a task. POST /attachments adds one.")
public record Attachment(
        @Description("Unique within the organization.") String _id,
        @Description("One line of plain text.") String name,
        @Description("In bytes.") long size,

        @Description("That of PNG, JPEG, GIF or WebP only if the bytes say so. Any other is what its sender stated.")
        String contentType) {

    public static Attachment of(dev.tasklane.proto.Attachment file) {
        return new Attachment(file.getId(), file.getName(), file.getSize(), file.getContentType());
    }
}
