package dev.tasklane.tasks.edit;

import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;

import com.google.common.collect.Comparators;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.recurrence.MarkdownBoxes;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskNumbers;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Creates the next task of a series when one is completed, and takes it back to the trash when that one is reopened.
 * A successor's id follows from its predecessor's, so completing that again brings the same one back.
 */
@Singleton
class Successors {
    private final Tasks tasks;
    private final People people;
    private final Serials serials;
    private final TaskNumbers numbers;
    private final Placement placement;
    private final Subtasks subtasks;

    Successors(
            Placement placement, Subtasks subtasks, TaskNumbers numbers, Tasks tasks, People people, Serials serials) {
        this.placement = placement;
        this.subtasks = subtasks;
        this.numbers = numbers;
        this.tasks = tasks;
        this.people = people;
        this.serials = serials;
    }

    /** To be called when the edit has all its other changes. */
    void followStatus(Edit edit) {
        if (!edit.changes(TaskFields.STATUS)) {
            return;
        }
        StoredTask task = edit.result();
        if (task.task().getStatus() == TaskStatus.TASK_STATUS_DONE
                && task.task().hasRecurrence()) {
            if (task.hasSuccessor()) {
                restoreIfDeleted(edit, task);
            } else {
                continueSeries(edit, task);
            }
        } else if (edit.before().getStatus() == TaskStatus.TASK_STATUS_DONE && task.hasSuccessor()) {
            withdrawIfUntouched(edit);
        }
    }

    private void continueSeries(Edit edit, StoredTask completed) {
        for (String id : successorIds(edit)) {
            boolean isFree = tasks.takenIds(edit.visibility(), List.of(id)).isEmpty();
            Optional<StoredTask> earlier = isFree ? Optional.empty() : editableTask(edit, id);
            if (isFree || earlier.isPresent()) {
                successorOf(completed, id, edit).ifPresent(successor -> store(edit, successor, earlier));
                return;
            }
        }
    }

    private void store(Edit edit, StoredTask successor, Optional<StoredTask> earlier) {
        edit.setHasSuccessor(true);
        if (earlier.isEmpty()) {
            edit.alsoCreate(successor.withNumber(numbers.next(edit.visibility())), Cause.FOLLOW_UP);
        } else if (earlier.get().isInTrash()) {
            bringBack(edit, earlier.get(), successor);
        }
    }

    /** Empty when the series has ended. */
    private Optional<StoredTask> successorOf(StoredTask completed, String id, Edit edit) {
        Task done = completed.task();
        String actorId = edit.visibility().userId();
        String remindedId =
                done.hasRemindAt() ? Objects.requireNonNull(completed.reminderSetBy()) : completed.createdBy();
        ZoneId actorsZone = people.timeZoneOrUtc(done.getOrgId(), actorId);
        LocalDate today = LocalDate.ofInstant(Instant.ofEpochMilli(edit.now()), actorsZone);
        LocalDate due = done.hasDueDate() ? LocalDate.parse(done.getDueDate()) : today;
        LocalDate start = completed.seriesStart() == null ? due : LocalDate.parse(completed.seriesStart());
        return new Rule(done.getRecurrence()).next(start, due, today).map(next -> {
            Task.Builder draft = afresh(done, edit.now())
                    .setId(id)
                    .setDueDate(next.day().toString())
                    .setColumnId(edit.visibility()
                            .boardOf(done.getProjectId())
                            .forStatus(TaskStatus.TASK_STATUS_TODO)
                            .id());
            // The completed task counts too, since the same edit may be giving it that parent.
            if (done.hasParentId() && !subtasks.tryToMakeRoom(edit, List.of(edit.before(), draft.build()))) {
                draft.clearParentId();
            }
            if (done.hasStartDate()) {
                LocalDate shifted =
                        LocalDate.parse(done.getStartDate()).plusDays(ChronoUnit.DAYS.between(due, next.day()));
                draft.setStartDate(Comparators.min(shifted, Limits.LAST_DAY).toString());
            }
            if (done.hasRemindAt()) {
                ZoneId zone =
                        remindedId.equals(actorId) ? actorsZone : people.timeZoneOrUtc(done.getOrgId(), remindedId);
                ZonedDateTime reminder =
                        Instant.ofEpochMilli(done.getRemindAt()).atZone(zone);
                // Without a due date, a late tick would leave every later reminder behind by as many days.
                LocalDate from = done.hasDueDate() ? due : Comparators.min(today, reminder.toLocalDate());
                // At the same time on the clock, even if that is put forward or back meanwhile.
                Instant shifted = reminder.plusDays(ChronoUnit.DAYS.between(from, next.day()))
                        .toInstant();
                draft.setRemindAt(Math.min(shifted.toEpochMilli(), Limits.YEAR_10000 - 1));
            }
            return StoredTask.of(
                            draft.build(),
                            new StoredTask.Origin(
                                    completed.createdBy(),
                                    serials.next(),
                                    start.toString(),
                                    firstActivity(edit, next),
                                    false,
                                    false))
                    .withReminderSetBy(remindedId);
        });
    }

    /** One that was edited or imported since it was withdrawn keeps its content. */
    private void bringBack(Edit edit, StoredTask withdrawn, StoredTask successor) {
        if (!withdrawn.imported() && !mayHaveBeenRestored(withdrawn)) {
            edit.alsoEdit(withdrawn)
                    .replaceWith(successor.withNumber(withdrawn.task().getNumber()));
        } else {
            restore(edit, withdrawn, successor);
        }
    }

    /** Or a tick by mistake, whose successor was then deleted, would end the series without a word. */
    private void restoreIfDeleted(Edit edit, StoredTask completed) {
        List<StoredTask> earlier = successorIds(edit).stream()
                .flatMap(id -> editableTask(edit, id).stream())
                .toList();
        if (!earlier.isEmpty()
                && earlier.stream()
                        .allMatch(task -> task.isInTrash() && !task.task().hasCompletedAt())) {
            StoredTask deleted = earlier.get(earlier.size() - 1);
            successorOf(completed, deleted.id(), edit).ifPresent(successor -> restore(edit, deleted, successor));
        }
    }

    /** With its own content, and under the parent that a new successor would get. */
    private void restore(Edit edit, StoredTask trashed, StoredTask successor) {
        Edit restored = edit.alsoEdit(trashed);
        restored.set(TaskFields.DELETED_AT, null);
        restored.set(
                PARENT_ID, trashed.projectId().equals(successor.projectId()) ? PARENT_ID.in(successor.task()) : null);
        placement.place(restored);
    }

    /** In the trash nobody can edit a task. It only follows a renamed label or a changed column. */
    private static boolean mayHaveBeenRestored(StoredTask task) {
        return task.olderActivity() > 0
                || task.activity().stream().anyMatch(entry -> entry.field().equals(ActivityEntry.RESTORED));
    }

    private void withdrawIfUntouched(Edit edit) {
        successorIds(edit).stream()
                .flatMap(id -> editableTask(edit, id).stream())
                .filter(successor -> successor.isUntouched()
                        && !successor.isInTrash()
                        && successor.task().getSubtaskCount() == 0)
                .findFirst()
                .ifPresent(successor -> {
                    edit.setHasSuccessor(false);
                    edit.alsoEdit(successor).set(TaskFields.DELETED_AT, edit.now());
                });
    }

    private Optional<StoredTask> editableTask(Edit edit, String id) {
        return tasks.load(edit.visibility(), id)
                .filter(task -> edit.visibility().mayEdit(task.projectId()));
    }

    private static Task.Builder afresh(Task done, long now) {
        Task.Builder next = done.toBuilder()
                .setStatus(TaskStatus.TASK_STATUS_TODO)
                .setDescription(MarkdownBoxes.untick(done.getDescription()))
                .setCreatedAt(now)
                .clearPosition()
                .clearCommentCount()
                .clearAttachments()
                .clearCoverId()
                .clearSubtaskCount()
                .clearDoneSubtaskCount();
        next.getChecklistBuilderList().forEach(item -> item.setIsDone(false));
        return next;
    }

    private static List<ActivityEntry> firstActivity(Edit edit, Rule.Occurrence next) {
        String actorId = edit.visibility().userId();
        ActivityEntry created = ActivityEntry.created(actorId, edit.now());
        return next.skipped() == 0
                ? List.of(created)
                : List.of(
                        created,
                        new ActivityEntry(actorId, edit.now(), "skipped", null, Integer.toString(next.skipped())));
    }

    /** The second is for when a withdrawn successor has stayed behind with the first, in a project that is out of reach. */
    private static List<String> successorIds(Edit edit) {
        String id = edit.before().getId();
        return List.of(
                Keys.derived("successor", id),
                Keys.derived("successor", id, edit.task().getProjectId()));
    }
}
