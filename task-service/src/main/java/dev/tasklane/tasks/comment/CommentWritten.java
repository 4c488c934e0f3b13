package dev.tasklane.tasks.comment;

import com.mongodb.client.ClientSession;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Task;
import org.jspecify.annotations.Nullable;

/**
 * Fired in the transaction that stores a user's comment, or its new text.
 *
 * @param formerText none for a new comment
 */
public record CommentWritten(
        ClientSession session,
        Task task,
        Comment comment,
        @Nullable String formerText) {
    public boolean isNew() {
        return formerText == null;
    }
}
