package dev.tasklane.tasks.comment;

import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.AddCommentRequest;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.CommentList;
import dev.tasklane.proto.EditCommentRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.MaybeComment;
import dev.tasklane.proto.TaskSlice;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class CommentsEndpoint implements dev.tasklane.proto.Comments {
    private final Calls calls;
    private final ManageComments manage;

    CommentsEndpoint(Calls calls, ManageComments manage) {
        this.calls = calls;
        this.manage = manage;
    }

    @Override
    public Uni<CommentList> listComments(TaskSlice request) {
        return calls.asCaller(caller -> CommentList.newBuilder()
                .addAllComments(manage.list(caller, request).stream()
                        .map(StoredComment::toProto)
                        .toList())
                .build());
    }

    @Override
    public Uni<Comment> addComment(AddCommentRequest request) {
        return calls.asCaller(caller -> manage.add(caller, request).toProto());
    }

    @Override
    public Uni<MaybeComment> editComment(EditCommentRequest request) {
        return calls.asCaller(caller -> manage.edit(caller, request)
                .map(comment ->
                        MaybeComment.newBuilder().setComment(comment.toProto()).build())
                .orElse(MaybeComment.getDefaultInstance()));
    }

    @Override
    public Uni<Found> deleteComment(Id request) {
        return calls.findAsCaller(caller -> manage.delete(caller, request.getId()));
    }
}
