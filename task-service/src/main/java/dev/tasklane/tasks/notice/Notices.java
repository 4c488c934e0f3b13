package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_ASSIGNED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMMENTED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMPLETED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_MENTIONED;

import com.google.common.base.Strings;
import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.comment.CommentWritten;
import dev.tasklane.tasks.task.TaskEvent;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Says whom a change concerns. Each gets one notice, of the most personal kind, and nobody one of their own doing. */
public final class Notices {
    private final Map<String, NotificationKind> kindsByUser = new LinkedHashMap<>();

    private Notices() {}

    /** An import, a copy or a repeating series tells nobody. */
    public static List<WorkEvent.Notice> of(TaskEvent change) {
        if (change.cause() != Cause.USER && change.cause() != Cause.BULK) {
            return List.of();
        }
        Task before = change.before();
        Task task = change.task();
        boolean isCompleted = !change.isCreation() && task.hasCompletedAt() && !before.hasCompletedAt();
        return new Notices()
                .add(
                        NOTIFICATION_KIND_ASSIGNED,
                        task.getAssigneeIdsList().stream()
                                .filter(id -> !before.getAssigneeIdsList().contains(id))
                                .toList())
                .add(
                        NOTIFICATION_KIND_MENTIONED,
                        Markdown.newlyMentioned(before.getDescription(), task.getDescription()))
                .add(NOTIFICATION_KIND_COMPLETED, isCompleted ? task.getWatcherIdsList() : List.of())
                .without(change.actorId());
    }

    public static List<WorkEvent.Notice> of(CommentWritten written) {
        return new Notices()
                .add(
                        NOTIFICATION_KIND_MENTIONED,
                        Markdown.newlyMentioned(
                                Strings.nullToEmpty(written.formerText()),
                                written.comment().getText()))
                .add(
                        NOTIFICATION_KIND_COMMENTED,
                        written.isNew() ? written.task().getWatcherIdsList() : List.of())
                .without(written.comment().getAuthorId());
    }

    private Notices add(NotificationKind kind, List<String> userIds) {
        userIds.forEach(userId -> kindsByUser.putIfAbsent(userId, kind));
        return this;
    }

    private List<WorkEvent.Notice> without(String actorId) {
        return kindsByUser.entrySet().stream()
                .filter(notice -> !notice.getKey().equals(actorId))
                .map(notice -> WorkEvent.Notice.newBuilder()
                        .setUserId(notice.getKey())
                        .setKind(notice.getValue())
                        .build())
                .toList();
    }
}
