package dev.tasklane.tasks.notice;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_ASSIGNED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMMENTED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMPLETED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_MENTIONED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_READ;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.mongodb.client.model.Updates;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.EditCommentRequest;
import dev.tasklane.proto.EditTasksRequest;
import dev.tasklane.proto.ListNotificationsRequest;
import dev.tasklane.proto.MarkReadRequest;
import dev.tasklane.proto.Notification;
import dev.tasklane.proto.NotificationPage;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bson.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NotificationsTest extends NoticeFixture {
    @Test
    void theCreatorAssigneesCommentersAndThoseMentionedWatchAndNobodyHearsOfTheirOwnDoing() {
        Caller cleo = share(projectId, teammate(Role.MEMBER), PROJECT_ACCESS_EDIT);
        Caller dan = share(projectId, teammate(Role.VIEWER), PROJECT_ACCESS_READ);

        update(change(task).addAddAssigneeIds(ben.userId()));
        awaitNotices();
        Comment comment = comment(cleo, task, "**Ask** " + mention(dan) + mention(cleo));
        awaitNotices();
        update(change(task).setIsCompleted(true));

        assertThat(reread(task).getWatcherIdsList())
                .containsExactly(owner.userId(), ben.userId(), cleo.userId(), dan.userId());
        assertThat(kindsFor(owner)).containsExactly(NOTIFICATION_KIND_COMMENTED);
        assertThat(kindsFor(ben))
                .containsExactly(NOTIFICATION_KIND_ASSIGNED, NOTIFICATION_KIND_COMMENTED, NOTIFICATION_KIND_COMPLETED);
        assertThat(kindsFor(cleo)).containsExactly(NOTIFICATION_KIND_COMPLETED);
        assertThat(kindsFor(dan)).containsExactly(NOTIFICATION_KIND_MENTIONED, NOTIFICATION_KIND_COMPLETED);
        assertThat(pageOf(owner).getNotifications(0))
                .returns(cleo.userId(), Notification::getActorId)
                .returns(comment.getId(), Notification::getCommentId)
                .returns("Ask @Someone@Someone", Notification::getExcerpt);
    }

    @Test
    void anyoneWhoSeesATaskCanStartAndStopWatchingWhichIsNoChangeOfTheWork() {
        Caller viewer = share(projectId, teammate(Role.VIEWER), PROJECT_ACCESS_READ);

        assertThat(setWatching(viewer, true).getTask().getUpdatedAt()).isEqualTo(task.getUpdatedAt());
        assertThat(setWatching(teammate(Role.ADMIN), true).hasTask()).isFalse();
        assertThat(setWatching(owner, false).getTask().getWatcherIdsList()).containsExactly(viewer.userId());
        comment(ben, task, "Hello");

        assertThat(kindsFor(viewer)).containsExactly(NOTIFICATION_KIND_COMMENTED);
        assertThat(kindsFor(owner)).isEmpty();
    }

    @Test
    void aTaskOfFormat1IsWatchedByItsCreatorAndItsAssignee() {
        update(change(task).setAssigneeId(ben.userId()));
        database.getCollection("tasks").updateOne(Keys.one(owner.orgId(), task.getId()), Updates.unset("watcherIds"));

        assertThat(reread(task).getWatcherIdsList()).containsExactly(owner.userId(), ben.userId());
        assertThat(setWatching(owner, false).getTask().getWatcherIdsList()).containsExactly(ben.userId());
        assertThat(reread(task).getWatcherIdsList()).containsExactly(ben.userId());
    }

    @Test
    void editingATextNotifiesOnlyTheNewlyMentionedAndNeverAnOutsider() {
        Caller cleo = share(projectId, teammate(Role.MEMBER), PROJECT_ACCESS_EDIT);
        Caller outsider = teammate(Role.ADMIN);
        Comment comment = comment(owner, task, mention(ben));
        update(change(task).setDescription(mention(ben)));

        String more = mention(ben) + mention(cleo) + mention(outsider);
        comments(owner)
                .editComment(EditCommentRequest.newBuilder()
                        .setId(comment.getId())
                        .setText(more)
                        .build());
        update(change(task).setDescription(more));

        assertThat(kindsFor(ben)).containsExactly(NOTIFICATION_KIND_MENTIONED, NOTIFICATION_KIND_MENTIONED);
        assertThat(kindsFor(cleo)).containsExactly(NOTIFICATION_KIND_MENTIONED, NOTIFICATION_KIND_MENTIONED);
        assertThat(reread(task).getWatcherIdsList()).doesNotContain(outsider.userId());
        assertThat(kindsFor(share(projectId, outsider, PROJECT_ACCESS_READ))).isEmpty();
    }

    @Test
    void aNotificationShowsNothingOnceItsTaskIsOutOfSightOrInTheTrash() {
        comment(owner, task, mention(ben));
        assertThat(pageOf(ben).getUnread()).isEqualTo(1);

        delete(task);
        assertThat(pageOf(ben)).isEqualTo(NotificationPage.getDefaultInstance());
        restore(task);
        assertThat(pageOf(ben).getUnread()).isEqualTo(1);
        share(projectId, ben, PROJECT_ACCESS_UNSPECIFIED);
        assertThat(pageOf(ben)).isEqualTo(NotificationPage.getDefaultInstance());
    }

    @Test
    void theListIsPagedAndWhatIsReadReachesOnlyItsReadersDevices() {
        Task other = create(named("Other").setProjectId(projectId));
        Stream.of(task, task, other).forEach(on -> {
            comment(ben, on, "Hello");
            awaitNotices();
        });
        ListNotificationsRequest.Builder two =
                ListNotificationsRequest.newBuilder().setLimit(2);
        NotificationPage first = notifications(owner).listNotifications(two.build());
        NotificationPage last = notifications(owner)
                .listNotifications(two.setAfter(first.getNextCursor()).build());
        assertThat(Iterables.concat(first.getNotificationsList(), last.getNotificationsList()))
                .containsExactlyElementsOf(pageOf(owner).getNotificationsList());
        assertThat(last.hasNextCursor()).isFalse();

        try (Listening<Change> own = watch(owner);
                Listening<Change> bens = watch(ben)) {
            MarkReadRequest.Builder one = MarkReadRequest.newBuilder();
            one.getChosenBuilder().addIds(last.getNotifications(0).getId());
            notifications(ben).markNotificationsRead(one.build());
            assertThat(pageOf(owner).getUnread()).isEqualTo(3);
            notifications(owner).markNotificationsRead(one.build());
            assertThat(pageOf(owner).getUnread()).isEqualTo(2);
            notifications(owner)
                    .markNotificationsRead(MarkReadRequest.newBuilder()
                            .setTaskId(other.getId())
                            .build());
            assertThat(pageOf(owner).getNotificationsList())
                    .extracting(Notification::getIsRead)
                    .containsExactly(true, false, true);

            assertThat(nextChange(own).getTopic()).isEqualTo(Topic.TOPIC_NOTIFICATIONS);
            update(change(task).setName("Renamed"));
            assertThat(nextChange(bens).hasTask()).isTrue();
        }
    }

    @Test
    void anEditOfAThousandTasksGivesEachPersonOneNotification() {
        EditTasksRequest.Builder request = EditTasksRequest.newBuilder();
        List<Task> many =
                seed(1_000, (draft, number) -> draft.addWatcherIds(ben.userId()).setProjectId(projectId));
        Caller cleo = share(projectId, teammate(Role.MEMBER), PROJECT_ACCESS_EDIT);
        many.forEach(one ->
                request.addUpdates(change(one).addAddAssigneeIds(cleo.userId()).setIsCompleted(true)));

        tasks(owner).withDeadlineAfter(Duration.ofMinutes(1)).editTasks(request.build());

        assertThat(kindsFor(ben)).containsExactly(NOTIFICATION_KIND_COMPLETED);
        assertThat(kindsFor(cleo)).containsExactly(NOTIFICATION_KIND_ASSIGNED);
        assertThat(mailbox.unreadBy(cleo.email()))
                .singleElement()
                .matches(mail -> mail.getTaskAssigned().getIsOneOfMany());
    }

    @Test
    void aCommentMadeWhileAuthServiceIsDownIsToldOnceItIsBack() {
        auth.beDownDuring(() -> {
            comment(owner, task, mention(ben));
            Waiting.await()
                    .until(() -> database.getCollection("notices")
                                    .countDocuments(and(eq("payload.orgId", owner.orgId()), exists("reason")))
                            > 0);
        });

        assertThat(kindsFor(ben)).containsExactly(NOTIFICATION_KIND_MENTIONED);
    }

    @Test
    void aReminderReachesEveryWatcherAndIsMailedOnlyToWhomItIsFor() {
        setWatching(ben, true);
        update(change(task).setRemindAt(clock.millis()));

        assertThat(kindsFor(ben)).isEqualTo(kindsFor(owner)).containsExactly(NOTIFICATION_KIND_REMINDER);
        assertThat(mailbox.unreadBy(owner.email())).hasSize(1);
        assertThat(mailbox.unreadBy(ben.email())).isEmpty();
    }

    @Test
    void aReminderReachesTheWatchersAlthoughWhoeverSetItHasLeft() {
        tasks(ben).updateTask(change(task).setRemindAt(clock.millis() + 60_000).build());
        auth.remove(ben);

        clock.advance(Duration.ofMinutes(1));

        assertThat(kindsFor(owner)).containsExactly(NOTIFICATION_KIND_REMINDER);
    }

    @Test
    void whoeverIsMentionedInManyTasksAtOnceWatchesEachAndIsToldOnce() {
        Task other = create(named("Other").setProjectId(projectId));

        tasks(owner)
                .editTasks(EditTasksRequest.newBuilder()
                        .addUpdates(change(task).setDescription(mention(ben)))
                        .addUpdates(change(other).setDescription(mention(ben)))
                        .build());

        assertThat(kindsFor(ben)).containsExactly(NOTIFICATION_KIND_MENTIONED);
        assertThat(reread(task).getWatcherIdsList()).contains(ben.userId());
        assertThat(reread(other).getWatcherIdsList()).contains(ben.userId());
    }

    @Test
    void anAssignmentThatFormat1HasQueuedIsStillMailed() {
        Task assigned =
                seed(1, (draft, number) -> draft.addAssigneeIds(ben.userId())).get(0);
        database.getCollection("assignment_mails")
                .insertOne(new Document("_id", Keys.newId())
                        .append("dueAt", clock.instant())
                        .append(
                                "payload",
                                new Document(Map.of(
                                        "orgId",
                                        owner.orgId(),
                                        "taskId",
                                        assigned.getId(),
                                        "assigneeId",
                                        ben.userId(),
                                        "actorId",
                                        owner.userId()))));

        assertThat(mailbox.take(ben.email(), SendMailRequest.KindCase.TASK_ASSIGNED)
                        .getTaskAssigned()
                        .getTaskId())
                .isEqualTo(assigned.getId());
    }
}
