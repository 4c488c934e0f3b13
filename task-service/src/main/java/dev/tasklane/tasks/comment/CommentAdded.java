package dev.tasklane.tasks.comment;

import com.mongodb.client.ClientSession;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Task;

/** Fired in the transaction that stores a user's comment. */
public record CommentAdded(ClientSession session, Task task, Comment comment) {}
