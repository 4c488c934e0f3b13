package dev.tasklane.tasks.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Erasure;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.StandInAuth;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ErasureTest extends TaskServiceFixture {

    @Test
    void aDeletedAccountTakesItsOwnOrganizationAlongAndLeavesNoNameInOthers() {
        Caller leaver = teammate(Role.MEMBER);
        Task shared = create("Shared");
        comment(leaver, shared, "Stays");
        comment(owner, shared, "Untouched");
        calendar(leaver).resetCalendarFeed(NOTHING);
        Caller host = owner;
        owner = stranger();
        Task own = create(named("Private").setProjectId(createProject("Private").getId()));
        comment(owner, own, "Private");
        IntStream.range(0, 21).forEach(number -> update(change(own).setDescription("Take " + number)));
        calendar(owner).resetCalendarFeed(NOTHING);
        List<String> collections = List.of("tasks", "projects", "comments", "activity", "calendar_feeds");
        assertThat(collections).allMatch(collection -> stored(collection) == 1);

        auth.erase(Erasure.newBuilder()
                .setId(leaver.userId())
                .setUserId(leaver.userId())
                .addDissolvedOrgIds(owner.orgId())
                .addOtherOrgIds(host.orgId())
                .build());

        assertThat(collections).allMatch(collection -> stored(collection) == 0);
        owner = host;
        assertThat(stored("calendar_feeds")).isZero();
        assertThat(comments(host).listComments(allOf(shared)).getCommentsList())
                .extracting(Comment::getText, Comment::hasAuthorId, Comment::getAuthorName)
                .containsExactly(
                        tuple("Stays", false, "Deleted user"), tuple("Untouched", true, StandInAuth.nameOf(host)));
    }
}
