package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_ASSIGNED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.mongodb.client.ClientSession;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.proto.News;
import dev.tasklane.proto.NewsMail;
import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.tasks.Settings;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Mails assignments and reminders at once. Any other notification waits, and if it stays unread takes all unread ones along. */
@Startup
@Singleton
class NoticeMails {
    /** The newest. The others stay unread in the app. */
    private static final int MAX_IN_ONE_MAIL = 100;

    @RegisterForReflection
    public record Due(String orgId, String userId, String notificationId) {}

    private final Readers readers;
    private final Notifications notifications;
    private final Postman postman;
    private final Settings settings;
    private final Clock clock;
    private final WorkQueue<Due> queue;

    NoticeMails(
            Readers readers,
            Notifications notifications,
            Postman postman,
            Settings settings,
            Clock clock,
            WorkQueues queues) {
        this.readers = readers;
        this.notifications = notifications;
        this.postman = postman;
        this.settings = settings;
        this.clock = clock;
        this.queue = queues.open("notice_mails", Due.class, job -> send(job.payload()));
    }

    static boolean goesAtOnce(NotificationKind kind) {
        return kind == NOTIFICATION_KIND_ASSIGNED || kind == NOTIFICATION_KIND_REMINDER;
    }

    void schedule(ClientSession session, StoredNotification notification) {
        queue.add(
                session,
                notification.key(),
                new Due(notification.orgId(), notification.userId(), notification.id()),
                clock.instant()
                        .plus(goesAtOnce(notification.notificationKind()) ? Duration.ZERO : settings.mailDelay()));
    }

    private void send(Due due) {
        readers.find(due.orgId(), due.userId())
                .ifPresent(reader -> notifications
                        .load(reader.visibility(), due.notificationId())
                        .ifPresent(notification -> {
                            if (goesAtOnce(notification.notificationKind())) {
                                sendAlone(reader, notification);
                            } else {
                                sendTogether(reader, notification);
                            }
                        }));
    }

    private void sendAlone(Reader reader, StoredNotification notification) {
        readers.taskFor(reader, notification.taskId()).ifPresent(task -> {
            SendMailRequest.Builder mail = SendMailRequest.newBuilder().setId(notification.id());
            if (notification.notificationKind() == NOTIFICATION_KIND_REMINDER) {
                postman.send(reader, Postman.Sort.REMINDERS, mail.setTaskReminder(Postman.about(task)));
            } else {
                String actor = readers.nameOf(reader.orgId(), Strings.nullToEmpty(notification.actorId()));
                postman.send(
                        reader,
                        Postman.Sort.NEWS,
                        mail.setTaskAssigned(
                                Postman.about(task).setActorName(actor).setIsOneOfMany(notification.isOneOfMany())));
            }
        });
    }

    /** The mail has the id of the notification that it is due for, and so finds the same ones when it is tried again. */
    private void sendTogether(Reader reader, StoredNotification first) {
        if (!first.isRead() && StoredNotification.AWAITS_MAIL.equals(first.mailId())) {
            notifications.takeIntoMail(reader.visibility(), first.id());
        }
        List<StoredNotification> wanted =
                notifications.unreadInMail(reader.visibility(), first.id(), MAX_IN_ONE_MAIL).stream()
                        .filter(notification -> reader.wantsMail(notification.notificationKind()))
                        .toList();
        List<News> news = wanted.isEmpty() ? List.of() : readers.newsFor(reader, Lists.reverse(wanted));
        if (!news.isEmpty()) {
            postman.send(
                    reader,
                    Postman.Sort.NEWS,
                    SendMailRequest.newBuilder()
                            .setId(first.id())
                            .setNews(NewsMail.newBuilder().addAllNews(news)));
        }
    }
}
