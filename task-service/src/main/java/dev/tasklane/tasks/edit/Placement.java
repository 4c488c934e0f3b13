package dev.tasklane.tasks.edit;

import static dev.tasklane.tasks.task.TaskFields.COLUMN_ID;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Position;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps each task in a column of its project, with that column's status. */
@Singleton
class Placement {
    private final Serials serials;

    Placement(Serials serials) {
        this.serials = serials;
    }

    /**
     * The column that a request names.
     *
     * @param fallback counts if the project never had that column
     */
    static StoredColumn named(Visibility visibility, String projectId, String columnId, @Nullable TaskStatus fallback) {
        if (visibility.boardOf(projectId).following(columnId).isEmpty()) {
            visibility.confirm();
        }
        Board board = visibility.boardOf(projectId);
        return board.following(columnId)
                .or(() -> Optional.ofNullable(fallback).map(board::forStatus))
                .orElseThrow(Placement::noSuchColumn);
    }

    static TasklaneException noSuchColumn() {
        return ErrorCode.NOT_FOUND.error("This project has no such column.");
    }

    /** For an edit that names no column. With a new status or project it goes by its status, and else follows its own column. */
    void place(Edit edit) {
        place(edit, unnamed(edit), serials.next());
    }

    static StoredColumn unnamed(Edit edit) {
        Board board = edit.visibility().boardOf(edit.task().getProjectId());
        return edit.changes(STATUS) || edit.changes(PROJECT_ID)
                ? board.forStatus(edit.task().getStatus())
                : board.placeOf(edit.task());
    }

    /** In a new column or project the task goes to the bottom, as of the moment when the serial was drawn. */
    static void place(Edit edit, StoredColumn column, long serial) {
        edit.set(COLUMN_ID, column.id());
        edit.set(STATUS, column.taskStatus());
        if (edit.changes(COLUMN_ID) || edit.changes(PROJECT_ID)) {
            edit.set(POSITION, Position.bottom(serial));
        }
    }
}
