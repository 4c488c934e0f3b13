package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.proto.Task;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.Position;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives an imported task its past: its activity, its place in the column and the start of its series. */
final class ImportedHistory {
    private static final int MAX_ACTIVITY = 1_000;

    private final Drafts drafts;
    private final Importer importer;

    ImportedHistory(Drafts drafts, Importer importer) {
        this.drafts = drafts;
        this.importer = importer;
    }

    StoredTask store(Entry entry, Draft draft, Task task, long serial) {
        boolean keepsPosition = Position.isPossible(task.getPosition(), serial);
        String start = draft.recurrenceStart.isEmpty() ? task.getDueDate() : draft.recurrenceStart;
        boolean hasSuccessor = draft.hasSuccessor || StoredTask.bringsSuccessorAlong(task);
        return StoredTask.of(
                keepsPosition ? task : task.toBuilder().clearPosition().build(),
                new StoredTask.Origin(
                        importer.userId(),
                        serial,
                        start.isEmpty() ? null : start,
                        activity(entry, task),
                        true,
                        hasSuccessor));
    }

    private List<ActivityEntry> activity(Entry entry, Task task) {
        int count = drafts.activity.countOf(entry.key());
        if (count == 0) {
            return List.of(ActivityEntry.created(importer.userId(), importer.millis()));
        }
        if (count > MAX_ACTIVITY) {
            drafts.warnings.add("Only the latest 1,000 lines of a task's activity were kept", task.getName());
        }
        return drafts.activity
                .of(entry, Math.max(0, count - MAX_ACTIVITY))
                .map(change -> new ActivityEntry(
                        importer.author(change.actorEmail()).orElse(null),
                        change.at(),
                        change.field(),
                        value(change, change.from()),
                        value(change, change.to())))
                .toList();
    }

    private @Nullable String value(Draft.Change change, @Nullable String value) {
        return value != null && change.field().startsWith("assigneeId")
                ? ActivityEntry.mapEach(value, email -> importer.member(email).orElse(email))
                : value;
    }
}
