package dev.tasklane.tasks.project;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.collect.Lists;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.proto.TaskStatus;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project's columns, from left to right. It always has one for the status todo and one for done.
 *
 * @param deleted where the cards of each deleted column went, so that a move which was made offline can follow them
 */
@RegisterForReflection
public record Board(List<StoredColumn> columns, List<DeletedColumn> deleted) {
    public static final int MAX_COLUMNS = 50;
    private static final int DELETED_COLUMNS_KEPT = 200;

    /** The inbox's, and that of a project whose columns were never changed. */
    public static final Board STANDARD = new Board(
            Stream.of(
                            TaskStatus.TASK_STATUS_TODO,
                            TaskStatus.TASK_STATUS_IN_PROGRESS,
                            TaskStatus.TASK_STATUS_REVIEW,
                            TaskStatus.TASK_STATUS_DONE)
                    .map(status -> new StoredColumn(standardId(status), null, status.getNumber(), null))
                    .toList(),
            List.of());

    @RegisterForReflection
    public record DeletedColumn(String id, String movedToId) {}

    public static String standardId(TaskStatus status) {
        return switch (status) {
            case TASK_STATUS_TODO, TASK_STATUS_UNSPECIFIED, UNRECOGNIZED -> "todo";
            case TASK_STATUS_IN_PROGRESS -> "in_progress";
            case TASK_STATUS_REVIEW -> "review";
            case TASK_STATUS_DONE -> "done";
        };
    }

    /** Refuses columns that make no board. */
    public static Board of(List<StoredColumn> columns, List<DeletedColumn> deleted) {
        if (columns.size() > MAX_COLUMNS) {
            throw invalidInput("_id", "A project may have at most 50 columns.");
        }
        Set<TaskStatus> statuses =
                columns.stream().map(StoredColumn::taskStatus).collect(Collectors.toSet());
        if (!statuses.containsAll(Set.of(TaskStatus.TASK_STATUS_TODO, TaskStatus.TASK_STATUS_DONE))) {
            throw invalidInput(
                    "status", "A project needs at least one column for tasks to do, and one for those that are done.");
        }
        return new Board(
                List.copyOf(columns),
                List.copyOf(deleted.subList(Math.max(0, deleted.size() - DELETED_COLUMNS_KEPT), deleted.size())));
    }

    public Optional<StoredColumn> column(String id) {
        return columns.stream().filter(column -> column.id().equals(id)).findAny();
    }

    /** That column or, if it was deleted, the one that took its cards. */
    public Optional<StoredColumn> following(String id) {
        return column(id)
                .or(() -> deleted.stream()
                        .filter(gone -> gone.id().equals(id))
                        .findAny()
                        .flatMap(gone -> column(gone.movedToId())));
    }

    /** The first column of that status or, if there is none, the last one of the nearest earlier status. */
    public StoredColumn forStatus(TaskStatus status) {
        return columns.stream()
                .filter(column -> column.status() == status.getNumber())
                .findFirst()
                .orElseGet(() -> Lists.reverse(columns).stream()
                        .filter(column -> column.status() < status.getNumber())
                        .max(Comparator.comparingInt(StoredColumn::status))
                        .orElseThrow());
    }

    /** Where a task belongs that names this column, which the board may never have had. */
    public StoredColumn placeOf(TaskOrBuilder task) {
        return following(task.getColumnId()).orElseGet(() -> forStatus(task.getStatus()));
    }

    public boolean holds(TaskOrBuilder task) {
        return column(task.getColumnId())
                .filter(column -> column.status() == task.getStatusValue())
                .isPresent();
    }

    /** A new column goes to the end, and a known one stays in its place. */
    public Board with(StoredColumn column) {
        List<StoredColumn> changed = new ArrayList<>(columns);
        changed.replaceAll(other -> other.id().equals(column.id()) ? column : other);
        if (!changed.contains(column)) {
            changed.add(column);
        }
        return of(
                changed,
                deleted.stream().filter(gone -> !gone.id().equals(column.id())).toList());
    }

    /** Without a neighbour to its left, the column comes first. */
    public Board placing(StoredColumn column, @Nullable StoredColumn leftNeighbour) {
        if (column.equals(leftNeighbour)) {
            return this;
        }
        List<StoredColumn> changed = new ArrayList<>(columns);
        changed.remove(column);
        changed.add(changed.indexOf(leftNeighbour) + 1, column);
        return of(changed, deleted);
    }

    public Board without(StoredColumn column, StoredColumn heir) {
        List<DeletedColumn> redirected = Stream.concat(
                        deleted.stream(), Stream.of(new DeletedColumn(column.id(), heir.id())))
                .map(gone -> gone.movedToId().equals(column.id()) ? new DeletedColumn(gone.id(), heir.id()) : gone)
                .toList();
        return of(columns.stream().filter(other -> !other.equals(column)).toList(), redirected);
    }
}
