package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.team.Member;
import dev.tasklane.gateway.team.People;
import dev.tasklane.proto.AddCommentRequest;
import dev.tasklane.proto.EditCommentRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyCommentsGrpc;
import dev.tasklane.proto.TaskSlice;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Source;

/** The discussion under a task. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class CommentApi {
    @Input("AddCommentInput")
    @DefaultNonNull
    @Description("A new comment.")
    public record AddCommentInput(
            @Description("Makes the request safe to repeat. Up to 64 letters, digits, _ and -.") @Nullable
            String _id,

            @Description("The task to comment on.") String taskId,
            @Description("In Markdown.") String text) {}

    @Input("EditCommentInput")
    @DefaultNonNull
    @Description("A comment's new text.")
    public record EditCommentInput(
            @Description("The comment's id.") String _id,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId,

            @Description("In Markdown.") String text) {}

    @DefaultNonNull
    @Description("A comment on a task.")
    public record Comment(
            @Description("The comment's id.") String _id,
            @Description("In Markdown.") String text,

            @Description("None once the author has left; `authorName` stays.") @Nullable
            Member author,

            @Description("The author's name now or, once they have left, when they wrote it.")
            String authorName,

            @Description("When it was written.") long createdAt) {
        static Comment of(dev.tasklane.proto.Comment comment, Map<String, Member> authors) {
            Member author = authors.get(comment.getAuthorId());
            return new Comment(
                    comment.getId(),
                    comment.getText(),
                    author,
                    author == null ? comment.getAuthorName() : author.name(),
                    comment.getCreatedAt());
        }
    }

    private final MutinyCommentsGrpc.MutinyCommentsStub comments;
    private final People people;

    CommentApi(Channels channels, People people) {
        this.comments = MutinyCommentsGrpc.newMutinyStub(channels.tasks());
        this.people = people;
    }

    @Description("In the order in which they were written.")
    public Uni<List<@NonNull Comment>> comments(
            Context context,
            @Source Task task,
            @Description("How many comments to return, from 1 to 1,000.") @DefaultValue("100") @Nullable Integer limit,
            @Description("How many to skip.") @DefaultValue("0") @Nullable Integer offset) {
        return on(context, comments)
                .listComments(TaskSlice.newBuilder()
                        .setTaskId(task._id())
                        .setLimit(Objects.requireNonNullElse(limit, 100))
                        .setOffset(Objects.requireNonNullElse(offset, 0))
                        .build())
                .chain(list -> withAuthors(context, list.getCommentsList()));
    }

    @Mutation
    @Description("If a comment with this `_id` exists, it is returned as it is.")
    public Uni<Comment> addComment(Context context, @Description("The task and the text.") AddCommentInput data) {
        AddCommentRequest.Builder request =
                AddCommentRequest.newBuilder().setTaskId(data.taskId()).setText(data.text());
        ifGiven(data._id(), request::setId);
        return on(context, comments).addComment(request.build()).chain(comment -> withAuthor(context, comment));
    }

    @Mutation
    @Nullable
    @Description("For its author. Null if there is no such comment.")
    public Uni<Comment> editComment(
            Context context, @Description("The comment and its new text.") EditCommentInput data) {
        EditCommentRequest.Builder request =
                EditCommentRequest.newBuilder().setId(data._id()).setText(data.text());
        ifGiven(data.mutationId(), request::setMutationId);
        return on(context, comments)
                .editComment(request.build())
                .chain(maybe -> maybe.hasComment()
                        ? withAuthor(context, maybe.getComment())
                        : Uni.createFrom().nullItem());
    }

    @Mutation
    @Description("For its author or an admin. False if there is no such comment.")
    public Uni<Boolean> deleteComment(Context context, @Description("The comment.") IdInput data) {
        return on(context, comments).deleteComment(data.toProto()).map(Found::getFound);
    }

    private Uni<Comment> withAuthor(Context context, dev.tasklane.proto.Comment comment) {
        return withAuthors(context, List.of(comment)).map(all -> all.get(0));
    }

    private Uni<List<Comment>> withAuthors(Context context, List<dev.tasklane.proto.Comment> all) {
        exchange(context).answerSize().add(all);
        return people.findOrOmit(exchange(context), all.stream().map(comment -> comment.getAuthorId()))
                .map(authors -> all.stream()
                        .map(comment -> Comment.of(comment, authors))
                        .toList());
    }
}
