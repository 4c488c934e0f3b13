package dev.tasklane.tasks.task;

import static dev.tasklane.tasks.task.ValueType.DAY;
import static dev.tasklane.tasks.task.ValueType.INSTANT;
import static dev.tasklane.tasks.task.ValueType.INTEGER;
import static dev.tasklane.tasks.task.ValueType.LONG;
import static dev.tasklane.tasks.task.ValueType.RULE;
import static dev.tasklane.tasks.task.ValueType.TEXT;
import static dev.tasklane.tasks.task.ValueType.TEXTS;

import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskField.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every field of a task. The activity lists the changes of one edit in this order. */
public final class TaskFields {
    /** Sorts after every day. */
    public static final String NO_DUE_DATE = "~";

    private static final List<TaskField<?>> DECLARED = new ArrayList<>();

    public static final TaskField<String> ID = field(Task.ID_FIELD_NUMBER, TEXT);
    public static final TaskField<String> ORG_ID =
            field(Task.ORG_ID_FIELD_NUMBER, TEXT).notExported();
    public static final TaskField<String> NAME =
            field(Task.NAME_FIELD_NUMBER, TEXT).editable(Limits::name);
    public static final TaskField<String> DESCRIPTION =
            field(Task.DESCRIPTION_FIELD_NUMBER, TEXT).editable(Limits::description);
    public static final TaskField<Priority> PRIORITY =
            field(Task.PRIORITY_FIELD_NUMBER, ValueType.PRIORITY).editable(Limits::priority);
    public static final TaskField<List<String>> LABELS = field(Task.LABELS_FIELD_NUMBER, TEXTS)
            .editable(labels -> Limits.labels("labels", labels))
            .inActivityAs((from, to) ->
                    new Line("labels", onlyIn(from, to, label -> label), onlyIn(to, from, label -> label)));
    public static final TaskField<List<ChecklistItem>> CHECKLIST = field(
                    Task.CHECKLIST_FIELD_NUMBER, ValueType.CHECKLIST)
            .inActivityAs((from, to) ->
                    new Line("checklist", onlyIn(from, to, TaskFields::ticked), onlyIn(to, from, TaskFields::ticked)));
    public static final TaskField<List<String>> ASSIGNEE_IDS = field(Task.ASSIGNEE_IDS_FIELD_NUMBER, TEXTS)
            .editable(ids -> Limits.assigneeIds("assigneeIds", ids))
            .inActivityAs(TaskFields::describeAssignees);

    /** Follows from {@link #ASSIGNEE_IDS}. */
    public static final TaskField<String> ASSIGNEE_ID = field(Task.ASSIGNEE_ID_FIELD_NUMBER, TEXT);

    public static final TaskField<String> START_DATE = field(Task.START_DATE_FIELD_NUMBER, DAY)
            .editable(day -> Limits.day("startDate", day))
            .clearedBy(Clear.CLEAR_START_DATE);
    public static final TaskField<Long> REMIND_AT = field(Task.REMIND_AT_FIELD_NUMBER, INSTANT)
            .storedAs("reminder.at")
            .editable(instant -> Limits.instant("remindAt", instant))
            .clearedBy(Clear.CLEAR_REMIND_AT);
    public static final TaskField<String> DUE_DATE = field(Task.DUE_DATE_FIELD_NUMBER, DAY)
            .storedAs("due")
            .noneStoredAs(NO_DUE_DATE)
            .editable(day -> Limits.day("dueDate", day))
            .clearedBy(Clear.CLEAR_DUE_DATE);
    public static final TaskField<String> DUE_TIME =
            field(Task.DUE_TIME_FIELD_NUMBER, TEXT).editable(Limits::timeOfDay).clearedBy(Clear.CLEAR_DUE_TIME);
    public static final TaskField<String> DUE_TIME_ZONE = field(Task.DUE_TIME_ZONE_FIELD_NUMBER, ValueType.ZONE);
    public static final TaskField<String> RECURRENCE = field(Task.RECURRENCE_FIELD_NUMBER, RULE)
            .storedAs("series.rule")
            .editable(rule -> new Rule(rule).text())
            .clearedBy(Clear.CLEAR_RECURRENCE);
    public static final TaskField<String> PROJECT_ID = field(Task.PROJECT_ID_FIELD_NUMBER, TEXT)
            .noneStoredAs(Visibility.INBOX)
            .editable(TaskFields::notTheInbox)
            .clearedBy(Clear.CLEAR_PROJECT);
    public static final TaskField<TaskStatus> STATUS =
            field(Task.STATUS_FIELD_NUMBER, ValueType.STATUS).editable(Limits::status);
    /** A move between standard columns is only a change of status. {@link TaskDocument} stores no standard column. */
    public static final TaskField<String> COLUMN_ID = field(Task.COLUMN_ID_FIELD_NUMBER, TEXT)
            .inActivityAs((from, to) -> isStandard(from) && isStandard(to) ? null : new Line("columnId", from, to));

    public static final TaskField<String> PARENT_ID = field(Task.PARENT_ID_FIELD_NUMBER, TEXT)
            .editable(id -> Keys.checked("parentId", id))
            .clearedBy(Clear.CLEAR_PARENT);
    public static final TaskField<List<Attachment>> ATTACHMENTS = field(
                    Task.ATTACHMENTS_FIELD_NUMBER, ValueType.ATTACHMENTS)
            .inActivityAs((from, to) -> new Line(
                    "attachments", onlyIn(from, to, Attachment::getName), onlyIn(to, from, Attachment::getName)));
    public static final TaskField<String> COVER_ID = field(Task.COVER_ID_FIELD_NUMBER, TEXT)
            .editable(id -> Keys.checked("coverId", id))
            .clearedBy(Clear.CLEAR_COVER)
            .inActivityAs((from, to) -> null);
    public static final TaskField<List<String>> WATCHER_IDS = field(Task.WATCHER_IDS_FIELD_NUMBER, TEXTS);
    public static final TaskField<Integer> SUBTASK_COUNT =
            field(Task.SUBTASK_COUNT_FIELD_NUMBER, INTEGER).notExported();
    public static final TaskField<Integer> DONE_SUBTASK_COUNT =
            field(Task.DONE_SUBTASK_COUNT_FIELD_NUMBER, INTEGER).notExported();
    public static final TaskField<Long> NUMBER = field(Task.NUMBER_FIELD_NUMBER, LONG);
    public static final TaskField<String> POSITION = field(Task.POSITION_FIELD_NUMBER, TEXT);
    public static final TaskField<Integer> COMMENT_COUNT =
            field(Task.COMMENT_COUNT_FIELD_NUMBER, INTEGER).notExported();
    public static final TaskField<Long> VERSION =
            field(Task.VERSION_FIELD_NUMBER, LONG).notExported();
    public static final TaskField<Long> SERIAL =
            field(Task.SERIAL_FIELD_NUMBER, LONG).notExported();
    public static final TaskField<Long> CREATED_AT = field(Task.CREATED_AT_FIELD_NUMBER, INSTANT);
    public static final TaskField<Long> UPDATED_AT = field(Task.UPDATED_AT_FIELD_NUMBER, INSTANT);
    public static final TaskField<Long> COMPLETED_AT = field(Task.COMPLETED_AT_FIELD_NUMBER, INSTANT);
    public static final TaskField<Long> DELETED_AT = field(Task.DELETED_AT_FIELD_NUMBER, INSTANT)
            .inActivityAs((from, to) -> new Line(to == null ? ActivityEntry.RESTORED : "deleted", null, null));

    public static final List<TaskField<?>> ALL = List.copyOf(DECLARED);

    private TaskFields() {}

    /** The values of a new task, checked. */
    public static Task.Builder givenIn(CreateTaskRequest request) {
        Task.Builder task = Task.newBuilder();
        ALL.forEach(field -> field.takeFrom(request, List.of(), task));
        return task;
    }

    private static <T> TaskField<T> field(int number, ValueType<T> type) {
        TaskField<T> field = new TaskField<>(number, type);
        DECLARED.add(field);
        return field;
    }

    /** The inbox is stored as the empty id, but is no project that a request could name. */
    private static String notTheInbox(String projectId) {
        if (projectId.equals(Visibility.INBOX)) {
            throw Visibility.noSuchProject();
        }
        return projectId;
    }

    private static boolean isStandard(@Nullable String columnId) {
        return columnId == null || Board.STANDARD.column(columnId).isPresent();
    }

    /** While there is at most one, it reads as it does for programs that know only {@code assigneeId}. */
    private static Line describeAssignees(@Nullable List<String> from, @Nullable List<String> to) {
        boolean hasSeveral = (from != null && from.size() > 1) || (to != null && to.size() > 1);
        return new Line(
                hasSeveral ? "assigneeIds" : "assigneeId", onlyIn(from, to, id -> id), onlyIn(to, from, id -> id));
    }

    private static <E> @Nullable String onlyIn(
            @Nullable List<E> these, @Nullable List<E> others, Function<E, String> text) {
        List<E> only = new ArrayList<>(Objects.requireNonNullElse(these, List.of()));
        only.removeAll(Objects.requireNonNullElse(others, List.of()));
        return only.isEmpty() ? null : only.stream().map(text).collect(Collectors.joining(", "));
    }

    private static String ticked(ChecklistItem item) {
        return (item.getIsDone() ? "☑ " : "☐ ") + item.getText();
    }
}
