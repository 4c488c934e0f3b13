package dev.tasklane.tasks.board;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.DeleteColumnRequest;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.SetColumnRequest;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.ProjectEditor;
import dev.tasklane.tasks.project.StoredColumn;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;

/** Adds, changes, moves and deletes a project's columns, and has the cards follow. */
@Singleton
class ManageColumns {
    private final ProjectEditor editor;
    private final CardSweeps sweeps;

    ManageColumns(ProjectEditor editor, CardSweeps sweeps) {
        this.editor = editor;
        this.sweeps = sweeps;
    }

    Optional<Project> set(Caller caller, SetColumnRequest request) {
        return change(caller, request.getProjectId(), request.getMutationId(), board -> with(board, request));
    }

    Optional<Project> delete(Caller caller, DeleteColumnRequest request) {
        return change(
                caller,
                request.getProjectId(),
                request.getMutationId(),
                board -> board.column(request.getId())
                        .map(column -> board.without(
                                column,
                                board.following(request.getMoveToId())
                                        .filter(heir -> !heir.equals(column))
                                        .orElseThrow(() -> invalidInput(
                                                "moveToId",
                                                "The cards need another column of this project to go to."))))
                        .orElse(board));
    }

    private Optional<Project> change(Caller caller, String projectId, String mutationId, UnaryOperator<Board> change) {
        AtomicBoolean movesCards = new AtomicBoolean();
        Optional<Project> project = editor.editBoard(caller, projectId, mutationId, (session, before) -> {
            Board after = change.apply(before);
            movesCards.set(before.columns().stream()
                    .anyMatch(old -> after.column(old.id())
                            .filter(kept -> kept.status() == old.status())
                            .isEmpty()));
            if (movesCards.get()) {
                sweeps.schedule(session, caller, projectId);
            }
            return after;
        });
        if (movesCards.get()) {
            sweeps.sweepNow(caller, projectId);
        }
        return project;
    }

    private static Board with(Board board, SetColumnRequest request) {
        Optional<StoredColumn> known = board.column(request.getId());
        if (known.isEmpty() && board.following(request.getId()).isPresent() && !request.hasStatus()) {
            // Renamed or moved on a device that had not heard of its deletion.
            return board;
        }
        StoredColumn before = known.or(() -> Board.STANDARD.column(request.getId()))
                .orElse(new StoredColumn(request.getId(), null, TaskStatus.TASK_STATUS_TODO_VALUE, null));
        StoredColumn column = StoredColumn.checked(
                request.getId(),
                request.hasName() ? request.getName() : before.name(),
                request.hasStatus() ? request.getStatus() : before.taskStatus(),
                request.hasWipLimit() ? request.getWipLimit() : Objects.requireNonNullElse(before.wipLimit(), 0));
        Board changed = board.with(column);
        return request.getIsFirst()
                ? changed.placing(column, null)
                : changed.column(request.getAfterId())
                        .map(neighbour -> changed.placing(column, neighbour))
                        .orElse(changed);
    }
}
