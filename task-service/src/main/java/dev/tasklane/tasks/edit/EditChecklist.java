package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.DeleteChecklistItemRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskWriter;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes the items of a task's checklist. */
@Singleton
class EditChecklist {
    private static final String DELETED_ITEM = "checklist item";

    private final TaskWriter writer;

    EditChecklist(TaskWriter writer) {
        this.writer = writer;
    }

    Optional<Task> set(Caller caller, SetChecklistItemRequest request) {
        return writer.edit(caller, TaskWriter.Target.of(request.getTaskId(), request.getMutationId()), edit -> {
            ChecklistItem before = find(edit, Keys.checked("_id", request.getId()));
            if (before == null && !request.hasText() && edit.hasSeen(DELETED_ITEM, request.getId())) {
                // Ticked on a device that had not heard of the deletion.
                return;
            }
            String text = request.hasText() || before == null
                    ? Texts.line("text", request.getText(), Limits.MAX_NAME)
                    : before.getText();
            boolean isDone = (request.hasIsDone() || before == null) ? request.getIsDone() : before.getIsDone();
            replace(
                    edit,
                    before,
                    ChecklistItem.newBuilder()
                            .setId(request.getId())
                            .setText(text)
                            .setIsDone(isDone)
                            .build());
        });
    }

    Optional<Task> delete(Caller caller, DeleteChecklistItemRequest request) {
        return writer.edit(caller, TaskWriter.Target.of(request.getTaskId()), edit -> {
            ChecklistItem item = find(edit, request.getId());
            if (item != null) {
                replace(edit, item, null);
                edit.markSeen(DELETED_ITEM, item.getId());
            }
        });
    }

    private static void replace(Edit edit, @Nullable ChecklistItem before, @Nullable ChecklistItem after) {
        List<ChecklistItem> items = new ArrayList<>(edit.task().getChecklistList());
        if (after == null) {
            items.remove(before);
        } else if (before == null) {
            items.add(after);
        } else {
            items.set(items.indexOf(before), after);
        }
        if (items.size() > Limits.MAX_CHECKLIST) {
            throw invalidInput("checklist", "A task may have at most 200 checklist items.");
        }
        edit.set(TaskFields.CHECKLIST, items);
    }

    private static @Nullable ChecklistItem find(Edit edit, String id) {
        return edit.task().getChecklistList().stream()
                .filter(item -> item.getId().equals(id))
                .findAny()
                .orElse(null);
    }
}
