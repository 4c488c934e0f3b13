package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_EDIT;

import com.google.common.collect.Lists;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.ListNotificationsRequest;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.Notification;
import dev.tasklane.proto.NotificationChannels;
import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.NotificationPage;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateNotificationSettingsRequest;
import dev.tasklane.proto.WatchTaskRequest;
import dev.tasklane.tasks.TaskServiceFixture;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/** The owner works on a task in a private project, which Ben can edit too. */
abstract class NoticeFixture extends TaskServiceFixture {
    Caller ben;
    String projectId;
    Task task;

    @BeforeEach
    void shareATask() {
        projectId = privateProject("Ours");
        ben = share(projectId, teammate(Role.MEMBER), PROJECT_ACCESS_EDIT);
        task = create(named("Plan").setProjectId(projectId));
    }

    static String mention(Caller person) {
        return "[@Someone](user:" + person.userId() + ")";
    }

    NotificationPage pageOf(Caller reader) {
        awaitNotices();
        return notifications(reader)
                .listNotifications(
                        ListNotificationsRequest.newBuilder().setLimit(100).build());
    }

    /** Oldest first. */
    List<NotificationKind> kindsFor(Caller reader) {
        return Lists.reverse(pageOf(reader).getNotificationsList()).stream()
                .map(Notification::getKind)
                .toList();
    }

    MaybeTask setWatching(Caller caller, boolean isWatching) {
        return notifications(caller)
                .watchTask(WatchTaskRequest.newBuilder()
                        .setTaskId(task.getId())
                        .setIsWatching(isWatching)
                        .build());
    }

    void choose(Caller caller, NotificationChannels.Builder channels) {
        notifications(caller)
                .updateNotificationSettings(UpdateNotificationSettingsRequest.newBuilder()
                        .addKinds(channels)
                        .build());
    }
}
