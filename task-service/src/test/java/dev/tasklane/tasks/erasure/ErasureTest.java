package dev.tasklane.tasks.erasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Erasure;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.NotificationChannels;
import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.ProjectMember;
import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateNotificationSettingsRequest;
import dev.tasklane.proto.Webhook;
import dev.tasklane.tasks.StandInAuth;
import dev.tasklane.tasks.TaskServiceFixture;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Reloads;
import io.quarkus.arc.All;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ErasureTest extends TaskServiceFixture {

    @Inject
    @All
    List<PanacheMongoRepositoryBase<?, ?>> repositories;

    @Inject
    Reloads reloads;

    @Test
    void aDeletedAccountTakesItsOwnOrganizationAlongAndLeavesNoNameInOthers() {
        Caller leaver = teammate(Role.MEMBER);
        Task shared = create("Shared");
        comment(leaver, shared, "Stays");
        comment(owner, shared, "Untouched");
        calendar(leaver).resetCalendarFeed(NOTHING);
        String secret = privateProject("Secret");
        share(secret, leaver, ProjectAccess.PROJECT_ACCESS_EDIT);
        Caller host = owner;
        owner = stranger();
        Task own = create(named("Private").setProjectId(createProject("Private").getId()));
        comment(owner, own, "Private");
        IntStream.range(0, 21).forEach(number -> update(change(own).setDescription("Take " + number)));
        calendar(owner).resetCalendarFeed(NOTHING);
        reloads.request(owner.orgId(), Set.of(Visibility.INBOX));
        relate(own, RelationKind.RELATION_KIND_BLOCKS, create(named("Labelled").addLabels("red")));
        labels(owner).updateLabel(label("red").setColor("red").build());
        views(owner).setSavedView(view("mine", "/mine").build());
        Webhook webhook = webhooks(owner).createWebhook(newWebhook().build()).getWebhook();
        webhooks(owner).testWebhook(id(webhook.getId()));
        attach(owner, fileOn(own, "Plan.png"), image(100));
        comment(teammate(Role.MEMBER), own, "News");
        notifications(owner)
                .updateNotificationSettings(UpdateNotificationSettingsRequest.newBuilder()
                        .addKinds(NotificationChannels.newBuilder()
                                .setKind(NotificationKind.NOTIFICATION_KIND_REMINDER)
                                .setByPush(false))
                        .build());
        awaitNotices();
        List<String> collections = repositories.stream()
                .map(repository -> repository.mongoCollection().getNamespace().getCollectionName())
                .toList();
        assertThat(collections)
                .as("A new collection needs a document above")
                .contains("tasks")
                .allMatch(collection -> stored(collection) > 0);

        auth.erase(Erasure.newBuilder()
                .setId(leaver.userId())
                .setUserId(leaver.userId())
                .addDissolvedOrgIds(owner.orgId())
                .addOtherOrgIds(host.orgId())
                .build());

        assertThat(collections).allMatch(collection -> stored(collection) == 0);
        owner = host;
        assertThat(stored("calendar_feeds")).isZero();
        assertThat(projects(host)
                        .findProjects(Ids.newBuilder().addIds(secret).build())
                        .getProjects(0)
                        .getMembersList())
                .extracting(ProjectMember::getUserId)
                .containsExactly(host.userId());
        assertThat(comments(host).listComments(allOf(shared)).getCommentsList())
                .extracting(Comment::getText, Comment::hasAuthorId, Comment::getAuthorName)
                .containsExactly(
                        tuple("Stays", false, "Deleted user"), tuple("Untouched", true, StandInAuth.nameOf(host)));
    }
}
