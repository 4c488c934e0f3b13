package dev.tasklane.tasks.project;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.proto.Column;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Board}.
 *
 * @param name none for a standard column that was never renamed
 * @param status the number of a {@link TaskStatus}
 */
@RegisterForReflection
public record StoredColumn(
        String id,
        @Nullable String name,
        int status,
        @Nullable Integer wipLimit) {
    private static final int MAX_WIP_LIMIT = 9_999;

    /** A WIP limit of zero is none. */
    public static StoredColumn checked(String id, @Nullable String name, TaskStatus status, int wipLimit) {
        if (wipLimit < 0 || wipLimit > MAX_WIP_LIMIT) {
            throw invalidInput("wipLimit", "The WIP limit must be from 1 to 9,999.");
        }
        boolean keepsStandardName = name == null && Board.STANDARD.column(id).isPresent();
        return new StoredColumn(
                Keys.checked("_id", id),
                keepsStandardName ? null : Limits.name(Objects.requireNonNullElse(name, "")),
                Limits.status(status).getNumber(),
                wipLimit == 0 ? null : wipLimit);
    }

    public TaskStatus taskStatus() {
        return Objects.requireNonNull(TaskStatus.forNumber(status));
    }

    /** Whether its cards are known by their status alone, and so store no column. */
    public boolean isStandard() {
        return id.equals(Board.standardId(taskStatus()));
    }

    Column toProto() {
        Column.Builder column = Column.newBuilder().setId(id).setStatusValue(status);
        Optional.ofNullable(name).ifPresent(column::setName);
        Optional.ofNullable(wipLimit).ifPresent(column::setWipLimit);
        return column.build();
    }
}
