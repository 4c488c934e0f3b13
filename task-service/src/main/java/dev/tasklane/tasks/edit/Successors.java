package dev.tasklane.tasks.edit;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.notice.TaskNotices;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.recurrence.MarkdownBoxes;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Event;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.trash.Trash;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.bson.conversions.Bson;

/**
 * Creates the next task of a series when one is completed, and takes it back to the trash when that one is reopened.
 * A successor's id follows from its predecessor's, so completing that again brings the same one back.
 */
@Singleton
class Successors {
    /** Every edit leaves its id in {@code seen}, and this class leaves none. An import forgets what was seen. */
    private static final Bson UNTOUCHED = and(Filters.size("seen", 0), eq("imported", false));

    private final Tasks tasks;
    private final People people;
    private final TaskNotices notices;
    private final Trash trash;
    private final Serials serials;

    Successors(Tasks tasks, People people, TaskNotices notices, Trash trash, Serials serials) {
        this.tasks = tasks;
        this.people = people;
        this.notices = notices;
        this.trash = trash;
        this.serials = serials;
    }

    void add(Edit edit, StoredTask.Series series) {
        StoredTask task = edit.task();
        // Asked here, since the transaction must not wait for auth-service.
        ZoneId actorsZone = people.timeZoneOrUtc(task.orgId(), edit.actorId());
        String owner =
                task.reminder() == null ? task.createdBy() : task.reminder().setBy();
        ZoneId remindersZone = task.reminder() == null || owner.equals(edit.actorId())
                ? actorsZone
                : people.timeZoneOrUtc(task.orgId(), owner);
        LocalDate today = LocalDate.ofInstant(Instant.ofEpochMilli(edit.now()), actorsZone);

        edit.store("hasSuccessor", true);
        edit.then((session, done) -> {
            LocalDate due = done.hasDueDate() ? LocalDate.parse(done.getDueDate()) : today;
            LocalDate start = series.start() == null ? due : LocalDate.parse(series.start());
            new Rule(series.rule()).next(start, due, today).ifPresent(next -> {
                Task.Builder draft =
                        afresh(done, edit.now()).setDueDate(next.day().toString());
                if (done.hasRemindAt()) {
                    draft.setRemindAt(
                            laterByDays(done.getRemindAt(), ChronoUnit.DAYS.between(due, next.day()), remindersZone));
                }
                store(
                        session,
                        draft.build(),
                        new StoredTask.Origin(
                                owner, serials.next(), start.toString(), firstEvents(edit, next), false, false));
            });
        });
    }

    void withdrawIfUntouched(Edit edit) {
        String orgId = edit.task().orgId();
        Bson withdrawable = and(Keys.one(orgId, idAfter(edit.task().id())), UNTOUCHED, eq("trashed", false));
        if (tasks.stored().countDocuments(withdrawable) == 0) {
            return;
        }
        edit.store("hasSuccessor", false);
        edit.then((session, reopened) -> {
            tasks.stored()
                    .updateOne(
                            session,
                            withdrawable,
                            Updates.combine(
                                    Updates.set("trashed", true),
                                    Updates.set("deletedAt", edit.now()),
                                    Updates.set("updatedAt", edit.now()),
                                    Updates.inc("version", 1L),
                                    Updates.push(
                                            "activity", new Event(edit.actorId(), edit.now(), "deleted", null, null))));
            trash.scheduleSweep(session, orgId);
        });
    }

    /** In place of one that was withdrawn. One that was touched or imported since keeps its content. */
    private void store(ClientSession session, Task draft, StoredTask.Origin origin) {
        Bson sameId = Keys.one(draft.getOrgId(), draft.getId());
        Bson inTrash = and(sameId, eq("trashed", true));
        StoredTask successor = StoredTask.of(draft, origin);
        StoredTask withdrawn = tasks.stored().findOneAndReplace(session, and(inTrash, UNTOUCHED), successor);
        if (withdrawn != null) {
            // Open apps take only a higher version.
            tasks.stored().updateOne(session, sameId, Updates.set("version", withdrawn.version() + 1));
        } else if (tasks.stored().countDocuments(session, sameId) == 0) {
            tasks.stored().insertOne(session, successor);
        } else {
            tasks.stored()
                    .updateOne(
                            session,
                            inTrash,
                            Updates.combine(
                                    Updates.set("trashed", false),
                                    Updates.unset("deletedAt"),
                                    Updates.set("updatedAt", draft.getCreatedAt()),
                                    Updates.inc("version", 1L)));
            return;
        }
        // One whose time has passed would be mailed the moment that the task was completed.
        if (draft.getRemindAt() > draft.getCreatedAt()) {
            notices.scheduleReminder(session, draft);
        }
    }

    private static Task.Builder afresh(Task done, long now) {
        Task.Builder next = done.toBuilder()
                .setId(idAfter(done.getId()))
                .setStatus(TaskStatus.TASK_STATUS_TODO)
                .setDescription(MarkdownBoxes.untick(done.getDescription()))
                .setCreatedAt(now)
                .clearPosition()
                .clearCommentCount();
        next.getChecklistBuilderList().forEach(item -> item.setIsDone(false));
        return next;
    }

    /** At the same time on the clock, even if that is put forward or back meanwhile. */
    private static long laterByDays(long instant, long days, ZoneId zone) {
        return Instant.ofEpochMilli(instant)
                .atZone(zone)
                .plusDays(days)
                .toInstant()
                .toEpochMilli();
    }

    private static List<Event> firstEvents(Edit edit, Rule.Occurrence next) {
        Event created = Event.created(edit.actorId(), edit.now());
        return next.skipped() == 0
                ? List.of(created)
                : List.of(
                        created,
                        new Event(edit.actorId(), edit.now(), "skipped", null, Integer.toString(next.skipped())));
    }

    private static String idAfter(String taskId) {
        return Keys.derived("successor", taskId);
    }
}
