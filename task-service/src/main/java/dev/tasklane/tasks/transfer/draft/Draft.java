package dev.tasklane.tasks.transfer.draft;

import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.task.TaskField;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A task as a file tells it, before limits apply and people are looked up. Text that the file lacks is empty. */
@RegisterForReflection(
        targets = {
            Draft.class,
            Draft.Item.class,
            Draft.Item[].class,
            Draft.Remark.class,
            Draft.Change.class,
            TaskStatus.class,
            Priority.class
        })
public final class Draft {
    public record Item(String id, String text, boolean isDone) {}

    /** A comment. */
    public record Remark(
            String text,
            String authorName,
            String authorEmail,
            @Nullable Long at) {}

    /** A line of activity. */
    public record Change(
            String actorEmail,
            long at,
            String field,
            @Nullable String from,
            @Nullable String to) {}

    public String name = "";
    public String description = "";
    /** A key given to {@link Drafts#addProject}; null in the inbox. */
    public @Nullable String project;
    /** An alias of the task that this is a subtask of. */
    public String parent = "";

    /** In our own exports: the id of the task that this one stays a sub-task of. */
    public String parentId = "";

    /** The list, section or status that is to become its column. Empty unless the structure is kept. */
    public String list = "";

    public TaskStatus status = TaskStatus.TASK_STATUS_TODO;
    public Priority priority = Priority.PRIORITY_NONE;

    public String recurrenceStart = "";
    public boolean hasSuccessor;
    /** A name, an address, or both. */
    public String assignee = "";

    public List<String> otherAssignees = new ArrayList<>();
    /** Addresses. */
    public List<String> watchers = new ArrayList<>();

    public List<String> labels = new ArrayList<>();
    public List<Item> checklist = new ArrayList<>();
    /** What has no field, to go below the description. */
    public List<String> notes = new ArrayList<>();

    /** The fields that a task takes as they are, by name and as text. */
    public Map<String, String> values = new LinkedHashMap<>();

    public <T> @Nullable T get(TaskField<T> field) {
        String text = values.get(field.name());
        return text == null ? null : field.type().parse().apply(text);
    }

    /** Null leaves the field without a value. */
    public <T> void set(TaskField<T> field, @Nullable T value) {
        if (value != null) {
            values.put(field.name(), field.type().text().apply(value));
        }
    }

    /** Empty if the field has no value. */
    public String textOf(TaskField<?> field) {
        return values.getOrDefault(field.name(), "");
    }

    public void note(String label, String value) {
        if (!value.isEmpty()) {
            notes.add(label + ": " + value);
        }
    }
}
