package dev.tasklane.tasks.notice;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.collect.Maps;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.ListNotificationsRequest;
import dev.tasklane.proto.MarkReadRequest;
import dev.tasklane.proto.Notification;
import dev.tasklane.proto.NotificationPage;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.LongReads;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the caller's notifications and marks them read. One whose task is hidden or in the trash is not there. */
@Singleton
class ReadNotifications {
    private static final int MAX_PAGE = 100;
    private static final int MAX_COUNTED = 1_000;
    private static final int MAX_IDS = 1_000;

    private final Notifications notifications;
    private final Tasks tasks;
    private final Readers readers;
    private final Visibilities visibilities;
    private final LongReads longReads;
    private final Reloads reloads;
    private final Transactions transactions;

    ReadNotifications(
            Notifications notifications,
            Tasks tasks,
            Readers readers,
            Visibilities visibilities,
            LongReads longReads,
            Reloads reloads,
            Transactions transactions) {
        this.notifications = notifications;
        this.tasks = tasks;
        this.readers = readers;
        this.visibilities = visibilities;
        this.longReads = longReads;
        this.reloads = reloads;
        this.transactions = transactions;
    }

    NotificationPage list(Caller caller, ListNotificationsRequest request) {
        if (request.getLimit() < 0 || request.getLimit() > MAX_PAGE) {
            throw invalidInput("limit", "The limit must be from 0 to 100.");
        }
        Visibility visibility = visibilities.of(caller);
        NotificationPage.Builder page = NotificationPage.newBuilder()
                .setUnread(inSight(visibility, notifications.unread(visibility, MAX_COUNTED))
                        .size());
        if (request.getLimit() == 0) {
            return page.build();
        }
        List<StoredNotification> found = visibleBefore(
                visibility, request.hasAfter() ? serialOf(request.getAfter()) : Long.MAX_VALUE, request.getLimit() + 1);
        if (found.size() > request.getLimit()) {
            found = found.subList(0, request.getLimit());
            page.setNextCursor(Long.toString(found.get(found.size() - 1).serial()));
        }
        longReads.awaitTurn(caller.orgId());
        NotificationPage filled =
                page.addAllNotifications(describe(visibility, found)).build();
        longReads.awaitTurnToSend(filled.getSerializedSize());
        return filled;
    }

    void markRead(Caller caller, MarkReadRequest request) {
        caller.requireTokenThatMayWrite();
        if (request.getChosen().getIdsCount() > MAX_IDS) {
            throw invalidInput("_ids", "The limit is 1,000 ids. Name none to mark all.");
        }
        Visibility reader = visibilities.of(caller);
        // The app asks for every task that is opened, and mostly nothing is unread.
        if (!notifications.hasUnread(reader, request)) {
            return;
        }
        transactions.run(session -> {
            if (notifications.markRead(session, reader, request)) {
                reloads.request(
                        session, caller.orgId(), Topic.TOPIC_NOTIFICATIONS, Reloads.Audience.only(caller.userId()));
            }
        });
    }

    /** At least so many, if there are. */
    private List<StoredNotification> visibleBefore(Visibility visibility, long serial, int count) {
        List<StoredNotification> visible = new ArrayList<>();
        List<StoredNotification> batch;
        long before = serial;
        do {
            batch = notifications.listedBefore(visibility, before, MAX_PAGE + 1);
            visible.addAll(inSight(visibility, batch));
            before = batch.isEmpty() ? before : batch.get(batch.size() - 1).serial();
        } while (visible.size() < count && batch.size() > MAX_PAGE);
        return visible;
    }

    private List<StoredNotification> inSight(Visibility visibility, List<StoredNotification> some) {
        Map<String, StoredTask> seen = outsideTrash(tasks.peek(visibility, taskIdsOf(some)));
        return some.stream()
                .filter(notification -> seen.containsKey(notification.taskId()))
                .toList();
    }

    private static List<String> taskIdsOf(List<StoredNotification> some) {
        return some.stream().map(StoredNotification::taskId).distinct().toList();
    }

    private static Map<String, StoredTask> outsideTrash(Map<String, StoredTask> byId) {
        return Maps.filterValues(byId, task -> !task.isInTrash());
    }

    private List<Notification> describe(Visibility visibility, List<StoredNotification> page) {
        Map<String, StoredTask> seen = outsideTrash(tasks.peekWhole(visibility, taskIdsOf(page)));
        Map<String, String> texts = readers.textsOf(visibility, seen.keySet(), page);
        return page.stream()
                .flatMap(stored ->
                        Stream.ofNullable(seen.get(stored.taskId())).map(task -> describe(stored, task.task(), texts)))
                .toList();
    }

    private static Notification describe(StoredNotification stored, Task task, Map<String, String> texts) {
        Notification.Builder notification = Notification.newBuilder()
                .setId(stored.id())
                .setKindValue(stored.kind())
                .setTask(task)
                .setAt(stored.at())
                .setIsRead(stored.isRead())
                .setIsOneOfMany(stored.isOneOfMany());
        Optional.ofNullable(stored.actorId()).ifPresent(notification::setActorId);
        Optional.ofNullable(stored.commentId()).ifPresent(notification::setCommentId);
        Optional.ofNullable(stored.commentId())
                .map(texts::get)
                .map(Markdown::excerpt)
                .ifPresent(notification::setExcerpt);
        return notification.build();
    }

    private static long serialOf(String cursor) {
        if (!cursor.matches("\\d{1,18}")) {
            throw invalidInput("after", "The cursor must be a nextCursor of this list.");
        }
        return Long.parseLong(cursor);
    }
}
