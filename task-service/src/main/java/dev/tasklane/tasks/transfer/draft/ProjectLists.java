package dev.tasklane.tasks.transfer.draft;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lists of one project, which become its columns. */
public final class ProjectLists {
    /** Leaves room for the standard columns that the board may need besides. */
    private static final int MOST_LISTS = Board.MAX_COLUMNS - 4;

    /**
     * Without a position, a list goes where its status puts it. Without a status, it takes the one that was counted most
     * among its tasks, or else its name or its place tells one.
     */
    private record Known(
            String name,
            @Nullable Double position,
            @Nullable TaskStatus status,
            int wipLimit,
            Multiset<TaskStatus> counted) {}

    private final Map<String, Known> byName = new LinkedHashMap<>();
    /** The statuses of the tasks that are in no list. */
    private final Set<TaskStatus> ofUnlisted = EnumSet.noneOf(TaskStatus.class);

    /** The first word on a list counts. */
    public void declare(String name, @Nullable Double position, @Nullable TaskStatus status, int wipLimit) {
        String line = Lines.fit(name, Limits.MAX_NAME);
        if (!line.isEmpty() && byName.size() < MOST_LISTS) {
            byName.putIfAbsent(
                    line.toLowerCase(Locale.ROOT),
                    new Known(
                            line,
                            position,
                            status,
                            Math.max(0, Math.min(wipLimit, 9_999)),
                            EnumMultiset.create(TaskStatus.class)));
        }
    }

    public void countStatus(String name, TaskStatus ofATask) {
        declare(name, null, null, 0);
        Known list = byName.get(Lines.fit(name, Limits.MAX_NAME).toLowerCase(Locale.ROOT));
        if (list != null) {
            list.counted().add(ofATask);
        }
    }

    public int count() {
        return byName.size();
    }

    void see(Draft task) {
        if (task.get(TaskFields.DELETED_AT) != null) {
            return;
        }
        declare(task.list, null, null, 0);
        if (task.list.isEmpty()) {
            ofUnlisted.add(task.status);
        }
    }

    Board board() {
        if (byName.isEmpty()) {
            return Board.STANDARD;
        }
        List<StoredColumn> columns = new ArrayList<>();
        TaskStatus before = TaskStatus.TASK_STATUS_TODO;
        for (Known list : inOrder()) {
            // A list between Doing and Done, such as Testing, holds work that is under way.
            boolean isUnderWay = list.position() != null && before != TaskStatus.TASK_STATUS_DONE;
            TaskStatus status = statusOf(list).orElse(isUnderWay ? before : TaskStatus.TASK_STATUS_TODO);
            String standardId = Board.standardId(status);
            boolean isStandard = Vocabulary.status(list.name()).isPresent()
                    && columns.stream().noneMatch(column -> column.id().equals(standardId));
            columns.add(StoredColumn.checked(
                    isStandard ? standardId : Keys.derived("column", list.name()),
                    list.name(),
                    status,
                    list.wipLimit()));
            before = status;
        }
        addStandardColumns(columns);
        return Board.of(columns, List.of());
    }

    private List<Known> inOrder() {
        return byName.values().stream()
                .sorted(Comparator.<Known, Double>comparing(
                                list -> Objects.requireNonNullElse(list.position(), Double.MAX_VALUE))
                        .thenComparing(list -> list.position() == null
                                ? statusOf(list).orElse(TaskStatus.TASK_STATUS_TODO)
                                : TaskStatus.TASK_STATUS_TODO)
                        .thenComparing(list -> Vocabulary.isAbandoned(list.name())))
                .toList();
    }

    private static Optional<TaskStatus> statusOf(Known list) {
        return Optional.ofNullable(list.status())
                .or(() -> list.counted().elementSet().stream().max(Comparator.comparingInt(list.counted()::count)))
                .or(() -> Vocabulary.status(list.name()));
    }

    /** Such a column counts as done, but a task that is ticked must not go there. */
    private static boolean isAbandoned(StoredColumn column) {
        return Vocabulary.isAbandoned(Objects.requireNonNullElse(column.name(), ""));
    }

    /** A board needs one for open and one for done tasks, and a task without a list must not land in some other list. */
    private void addStandardColumns(List<StoredColumn> columns) {
        for (StoredColumn standard : Board.STANDARD.columns()) {
            TaskStatus status = standard.taskStatus();
            boolean isRequired = status == TaskStatus.TASK_STATUS_TODO || status == TaskStatus.TASK_STATUS_DONE;
            boolean isMissing = ofUnlisted.contains(status)
                    ? columns.stream().noneMatch(column -> column.id().equals(standard.id()))
                    : isRequired
                            && columns.stream()
                                    .noneMatch(column -> column.status() == standard.status() && !isAbandoned(column));
            if (isMissing) {
                int place = status == TaskStatus.TASK_STATUS_DONE
                        ? (int) columns.stream()
                                .takeWhile(column -> !isAbandoned(column))
                                .count()
                        : (int) columns.stream()
                                .takeWhile(column -> column.status() < standard.status())
                                .count();
                columns.add(place, standard);
            }
        }
    }
}
