package dev.tasklane.tasks.comment;

import dev.tasklane.proto.Comment;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.util.Optional;
import org.bson.codecs.pojo.annotations.BsonId;
import org.jspecify.annotations.Nullable;

/** A deleted comment stays, without its text, so that a late repeat of the request that added it cannot bring it back. */
@MongoEntity(collection = "comments")
public record StoredComment(
        @BsonId String key,
        String orgId,
        String id,
        String taskId,
        String text,
        @Nullable String authorId,
        String authorName,
        long createdAt,
        long serial,
        boolean isDeleted) {

    public static StoredComment of(String orgId, String taskId, Comment comment, long serial) {
        return new StoredComment(
                Keys.of(orgId, comment.getId()),
                orgId,
                comment.getId(),
                taskId,
                comment.getText(),
                comment.hasAuthorId() ? comment.getAuthorId() : null,
                comment.getAuthorName(),
                comment.getCreatedAt(),
                serial,
                false);
    }

    public Comment toProto() {
        Comment.Builder comment = Comment.newBuilder()
                .setId(id)
                .setText(text)
                .setAuthorName(authorName)
                .setCreatedAt(createdAt);
        Optional.ofNullable(authorId).ifPresent(comment::setAuthorId);
        return comment.build();
    }
}
