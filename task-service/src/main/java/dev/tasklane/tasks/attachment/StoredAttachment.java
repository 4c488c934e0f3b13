package dev.tasklane.tasks.attachment;

import dev.tasklane.proto.Attachment;
import io.quarkus.mongodb.panache.common.MongoEntity;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.types.Binary;
import org.jspecify.annotations.Nullable;

/**
 * Says which task a file belongs to, and where its bytes are. The task holds a copy of what the API shows.
 *
 * @param contentId none once it is deleted. The rest stays, so that a late repeat of the upload cannot bring it back.
 */
@MongoEntity(collection = "attachments")
public record StoredAttachment(
        @BsonId String key,
        String orgId,
        String id,
        String taskId,
        String name,
        long size,
        String contentType,
        @Nullable String contentId,
        @Nullable Binary thumbnail) {

    Attachment toProto() {
        return Attachment.newBuilder()
                .setId(id)
                .setName(name)
                .setSize(size)
                .setContentType(contentType)
                .build();
    }
}
