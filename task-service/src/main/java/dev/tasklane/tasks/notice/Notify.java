package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_ASSIGNED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_MENTIONED;

import dev.tasklane.common.queue.Job;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.NotificationKind;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.Topic;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Reloads;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Turns the notices in events into notifications, and sets their mails and pushes going. All of it can be repeated. */
@Startup
@Singleton
public class Notify {
    private static final Duration KEPT_FOR = Duration.ofDays(90);

    /** The kinds are by user id, each as its number in the contract. */
    @RegisterForReflection
    public record Pending(String orgId, Occasion occasion, Map<String, Integer> kinds) {}

    /** What format 1 has queued. */
    @RegisterForReflection
    public record Assignment(String orgId, String taskId, String assigneeId, String actorId) {}

    private final Readers readers;
    private final Notifications notifications;
    private final WatchTasks watching;
    private final NoticeMails mails;
    private final Pushes pushes;
    private final Reloads reloads;
    private final Transactions transactions;
    private final Serials serials;
    private final Clock clock;
    private final WorkQueue<Pending> queue;

    Notify(
            Readers readers,
            Notifications notifications,
            WatchTasks watching,
            NoticeMails mails,
            Pushes pushes,
            Reloads reloads,
            Transactions transactions,
            Serials serials,
            Clock clock,
            WorkQueues queues) {
        this.readers = readers;
        this.notifications = notifications;
        this.watching = watching;
        this.mails = mails;
        this.pushes = pushes;
        this.reloads = reloads;
        this.transactions = transactions;
        this.serials = serials;
        this.clock = clock;
        this.queue = queues.open("notices", Pending.class, job -> tellAll(job.payload()));
        var unused = queues.open("assignment_mails", Assignment.class, job -> tellAll(pending(job)));
    }

    /**
     * It needs only the database. Of a bulk edit, one task of each project is enough to tell the same people, unless it
     * mentions someone, who has to watch each.
     */
    public void later(List<WorkEvent> events) {
        Map<String, Pending> byJobId = new LinkedHashMap<>();
        for (WorkEvent event : events) {
            Map<String, Integer> kinds = new TreeMap<>();
            event.getNoticesList().forEach(notice -> kinds.put(notice.getUserId(), notice.getKindValue()));
            boolean isOneOfMany = !event.getBulkId().isEmpty();
            Occasion occasion = new Occasion(
                    isOneOfMany ? event.getBulkId() : event.getId(),
                    event.getOrgId(),
                    event.getTask().getId(),
                    event.getActorId(),
                    event.hasComment() ? event.getComment().getId() : null,
                    isOneOfMany,
                    event.getAt());
            if (!kinds.isEmpty()) {
                boolean mentions = isOneOfMany && kinds.containsValue(NOTIFICATION_KIND_MENTIONED.getNumber());
                String subjectId = mentions ? occasion.taskId() : event.getProjectIds(0);
                byJobId.putIfAbsent(
                        Keys.derived(event.getOrgId(), occasion.id(), subjectId, kinds.toString()),
                        new Pending(event.getOrgId(), occasion, kinds));
            }
        }
        byJobId.forEach(queue::add);
    }

    private Pending pending(Job<Assignment> job) {
        Assignment old = job.payload();
        return new Pending(
                old.orgId(),
                new Occasion(job.id(), old.orgId(), old.taskId(), old.actorId(), null, false, clock.millis()),
                Map.of(old.assigneeId(), NOTIFICATION_KIND_ASSIGNED.getNumber()));
    }

    private void tellAll(Pending pending) {
        Occasion occasion = pending.occasion();
        pending.kinds()
                .forEach((userId, number) -> readers.find(occasion.orgId(), userId)
                        .ifPresent(reader -> readers.taskFor(reader, occasion.taskId())
                                .ifPresent(task -> {
                                    NotificationKind kind = Objects.requireNonNull(NotificationKind.forNumber(number));
                                    if (kind == NOTIFICATION_KIND_MENTIONED) {
                                        watching.addMentioned(reader, task);
                                    }
                                    if (kind != NOTIFICATION_KIND_ASSIGNED
                                            || task.getAssigneeIdsList().contains(userId)) {
                                        tell(reader, kind, occasion, reader.wantsMail(kind));
                                    }
                                })));
    }

    /** For a reader who may hear of the task. */
    void tell(Reader reader, NotificationKind kind, Occasion occasion, boolean byMail) {
        String id = Keys.derived(occasion.id(), reader.userId());
        StoredNotification notification = new StoredNotification(
                Keys.of(reader.orgId(), id),
                reader.orgId(),
                id,
                reader.userId(),
                occasion.taskId(),
                kind.getNumber(),
                occasion.actorId(),
                occasion.commentId(),
                occasion.isOneOfMany(),
                occasion.at(),
                serials.next(),
                reader.preference().wants(kind, Preference.Channel.APP),
                false,
                byMail && !NoticeMails.goesAtOnce(kind) ? StoredNotification.AWAITS_MAIL : null,
                clock.instant().plus(KEPT_FOR));
        List<PushDevice> devices =
                reader.preference().wants(kind, Preference.Channel.PUSH) ? pushes.devicesOf(reader) : List.of();
        transactions.run(session -> {
            if (notifications.add(session, notification)) {
                reloads.request(
                        session, reader.orgId(), Topic.TOPIC_NOTIFICATIONS, Reloads.Audience.only(reader.userId()));
                devices.forEach(device -> pushes.schedule(session, notification, device));
                if (byMail) {
                    mails.schedule(session, notification);
                }
            }
        });
    }
}
