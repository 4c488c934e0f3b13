package dev.tasklane.tasks.comment;

import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Race;
import dev.tasklane.proto.AddCommentRequest;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.EditCommentRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.StandInAuth;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CommentTest extends TaskServiceFixture {

    private Task task;

    @BeforeEach
    void createATask() {
        task = create("Discuss");
    }

    @Test
    void aRemovedMembersTasksAndCommentsStayReadable() {
        Caller member = teammate(Role.MEMBER);
        Task theirs = tasks(member)
                .createTask(named("Theirs").setAssigneeId(member.userId()).build());
        comment(member, task, "First");
        comment(owner, task, "Second");

        auth.remove(member);

        assertThat(reread(theirs)).isEqualTo(theirs);
        assertThat(thread())
                .extracting(Comment::getText, Comment::getAuthorName)
                .containsExactly(
                        tuple("First", StandInAuth.nameOf(member)), tuple("Second", StandInAuth.nameOf(owner)));
    }

    @Test
    void onlyTheAuthorEditsAndAnAdminMayAlsoDelete() {
        Caller author = teammate(Role.MEMBER);
        String id = comment(author, task, "Typo").getId();
        EditCommentRequest edit =
                EditCommentRequest.newBuilder().setId(id).setText("Fixed").build();

        assertRefused(FORBIDDEN, () -> comments(owner).editComment(edit));
        assertRefused(FORBIDDEN, () -> comments(teammate(Role.MEMBER)).deleteComment(id(id)));
        assertThat(comments(author).editComment(edit).getComment().getText()).isEqualTo("Fixed");
        assertThat(comments(teammate(Role.ADMIN)).deleteComment(id(id)).getFound())
                .isTrue();

        assertThat(thread()).isEmpty();
    }

    @Test
    void theCountStaysRightUnderParallelRepeats() {
        assertThat(Race.of(8, runner -> comments(owner).addComment(withId("c" + runner % 4)))
                        .failures())
                .isEmpty();
        assertThat(Race.of(4, runner -> comments(owner).deleteComment(id("c0"))).failures())
                .isEmpty();

        assertThat(thread()).hasSize(3);
        assertThat(reread(task).getCommentCount()).isEqualTo(3);
    }

    @Test
    void aLateRepeatDoesNotBringADeletedCommentBack() {
        comments(owner).addComment(withId("c"));
        comments(owner).deleteComment(id("c"));

        assertThat(comments(owner).addComment(withId("c")).getText()).isEmpty();

        assertThat(thread()).isEmpty();
    }

    @Test
    void aCommentHas1To50000Characters() {
        assertInvalid("text", () -> comment(owner, task, " "));
        assertInvalid("text", () -> comment(owner, task, "x".repeat(50_001)));

        assertThat(comment(owner, task, "x".repeat(50_000)).getText()).hasSize(50_000);
    }

    private AddCommentRequest withId(String id) {
        return AddCommentRequest.newBuilder()
                .setId(id)
                .setTaskId(task.getId())
                .setText("Hello")
                .build();
    }

    private List<Comment> thread() {
        return comments(owner).listComments(allOf(task)).getCommentsList();
    }
}
