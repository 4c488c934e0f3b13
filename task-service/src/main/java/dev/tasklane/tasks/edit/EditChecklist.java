package dev.tasklane.tasks.edit;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.DeleteChecklistItemRequest;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask.Item;
import dev.tasklane.tasks.task.TaskEditor;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes the items of a task's checklist. */
@Singleton
class EditChecklist {
    private static final String DELETED_ITEM = "checklist item";

    private final TaskEditor editor;

    EditChecklist(TaskEditor editor) {
        this.editor = editor;
    }

    Optional<Task> set(Caller caller, SetChecklistItemRequest request) {
        return editor.edit(caller, TaskEditor.Target.of(request.getTaskId(), request.getMutationId()), edit -> {
            Item before = find(edit, Keys.checked("_id", request.getId()));
            if (before == null && !request.hasText() && edit.hasSeen(DELETED_ITEM, request.getId())) {
                // Ticked on a device that had not heard of the deletion.
                return;
            }
            String text = request.hasText() || before == null
                    ? Texts.line("text", request.getText(), Fields.MAX_NAME)
                    : before.text();
            boolean isDone = (request.hasIsDone() || before == null) ? request.getIsDone() : before.isDone();
            replace(edit, before, new Item(request.getId(), text, isDone));
        });
    }

    Optional<Task> delete(Caller caller, DeleteChecklistItemRequest request) {
        return editor.edit(caller, TaskEditor.Target.of(request.getTaskId()), edit -> {
            Item item = find(edit, request.getId());
            if (item != null) {
                replace(edit, item, null);
                edit.markSeen(DELETED_ITEM, item.id());
            }
        });
    }

    private static void replace(Edit edit, @Nullable Item before, @Nullable Item after) {
        if (!edit.changes("checklist", describe(before), describe(after))) {
            return;
        }
        List<Item> items = new ArrayList<>(edit.task().checklist());
        if (after == null) {
            items.remove(before);
        } else if (before == null) {
            items.add(after);
        } else {
            items.set(items.indexOf(before), after);
        }
        if (items.size() > Fields.MAX_CHECKLIST) {
            throw invalidInput("checklist", "A task may have at most 200 checklist items.");
        }
        edit.store("checklist", items);
    }

    private static @Nullable Item find(Edit edit, String id) {
        return edit.task().checklist().stream()
                .filter(item -> item.id().equals(id))
                .findAny()
                .orElse(null);
    }

    private static @Nullable String describe(@Nullable Item item) {
        return item == null ? null : (item.isDone() ? "☑ " : "☐ ") + item.text();
    }
}
