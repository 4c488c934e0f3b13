package dev.tasklane.tasks.list;

import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskFields.CREATED_AT;
import static dev.tasklane.tasks.task.TaskFields.DONE_SUBTASK_COUNT;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.ID;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.NAME;
import static dev.tasklane.tasks.task.TaskFields.NUMBER;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PRIORITY;
import static dev.tasklane.tasks.task.TaskFields.START_DATE;
import static dev.tasklane.tasks.task.TaskFields.SUBTASK_COUNT;
import static dev.tasklane.tasks.task.TaskFields.UPDATED_AT;

import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskField;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.bson.BsonInt64;
import org.bson.BsonString;
import org.bson.BsonValue;

/**
 * A stored value that tasks can be sorted by.
 *
 * @param sources the fields that the value at {@code path} is, or follows from
 */
record SortKey(String path, List<TaskField<?>> sources, Function<Task, BsonValue> value) {
    /** No two tasks have the same. */
    static final SortKey UNIQUE =
            new SortKey(TaskDocument.KEY, List.of(ID), task -> new BsonString(Keys.of(task.getOrgId(), task.getId())));

    private static final SortKey SORT_NAME = new SortKey(
            TaskDocument.SORT_NAME, List.of(NAME), task -> new BsonString(TaskDocument.sortName(task.getName())));
    private static final SortKey FIRST_LABEL =
            new SortKey(TaskDocument.FIRST_LABEL, List.of(LABELS), task -> new BsonString(task.getLabels(0)));
    private static final SortKey PROGRESS = new SortKey(
            TaskDocument.PROGRESS,
            List.of(SUBTASK_COUNT, DONE_SUBTASK_COUNT),
            task -> new BsonInt64(TaskDocument.progress(task)));

    static SortKey of(TaskField<?> field) {
        return new SortKey(field.path(), List.of(field), task -> Objects.requireNonNull(field.storedIn(task)));
    }

    /** A cursor cannot mark a task that lacks the value, so the filters must leave such tasks out. */
    static SortKey of(TaskSort.Field field, TaskFilters filters) {
        return switch (field) {
            case FIELD_NAME -> SORT_NAME;
            case FIELD_CREATED_AT -> of(CREATED_AT);
            case FIELD_UPDATED_AT -> of(UPDATED_AT);
            case FIELD_POSITION -> of(POSITION);
            case FIELD_DUE_DATE -> of(DUE_DATE);
            case FIELD_PRIORITY -> of(PRIORITY);
            case FIELD_NUMBER -> of(NUMBER);
            case FIELD_START_DATE -> of(START_DATE).needing("hasStartDate", filters.getHasStartDate());
            case FIELD_FIRST_LABEL -> FIRST_LABEL.needing("hasLabels", filters.getHasLabels());
            case FIELD_PROGRESS -> PROGRESS.needing("hasSubtasks", filters.getHasSubtasks());
            case FIELD_UNSPECIFIED, UNRECOGNIZED -> throw invalidInput("sortBy", "Each sort needs a known field.");
        };
    }

    private SortKey needing(String filter, boolean isGiven) {
        if (!isGiven) {
            throw invalidInput("sortBy", "This sort needs the filter %s: true.".formatted(filter));
        }
        return this;
    }
}
