package dev.tasklane.tasks.edit;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.ne;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskOrBuilder;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Edit;
import dev.tasklane.tasks.task.Position;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.TaskWriter;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.bson.conversions.Bson;

/** Drops a card into a column of its project. Only that card is written. */
@Singleton
class MoveTask {
    private final TaskWriter writer;
    private final Tasks tasks;
    private final Consequences consequences;
    private final Serials serials;

    MoveTask(TaskWriter writer, Tasks tasks, Consequences consequences, Serials serials) {
        this.writer = writer;
        this.tasks = tasks;
        this.consequences = consequences;
        this.serials = serials;
    }

    Optional<Task> run(Caller caller, MoveTaskRequest request) {
        return writer.edit(caller, TaskWriter.Target.of(request.getId(), request.getMutationId()), edit -> {
                    edit.set(STATUS, STATUS.checked(request.getStatus()));
                    StoredColumn column = request.hasColumnId()
                            ? Placement.named(
                                    edit.visibility(),
                                    edit.task().getProjectId(),
                                    request.getColumnId(),
                                    request.getStatus())
                            : Placement.unnamed(edit);
                    long serial = serials.next();
                    Placement.place(edit, column, serial);
                    edit.set(POSITION, place(edit, request, serial).orElse(Position.bottom(serial)));
                    consequences.follow(edit);
                })
                .map(task -> consequences.confirmColumn(caller, task));
    }

    /** Empty for the bottom. */
    private Optional<String> place(Edit edit, MoveTaskRequest request, long serial) {
        if (Position.isPossible(request.getFormerPosition(), serial)) {
            return Optional.of(request.getFormerPosition());
        }
        if (!request.hasAfterId()) {
            return positionBelow(edit, "").map(first -> Position.between(null, first));
        }
        return tasks.view(edit.visibility(), request.getAfterId())
                // A program that knows no columns sees all cards of a status as one.
                .filter(above -> above.getStatus() == edit.task().getStatus()
                        && (!request.hasColumnId()
                                || above.getColumnId().equals(edit.task().getColumnId()))
                        && above.getProjectId().equals(edit.task().getProjectId())
                        && !above.hasDeletedAt())
                .map(Task::getPosition)
                .flatMap(above -> positionBelow(edit, above).map(below -> Position.between(above, below)));
    }

    /** That of the first other card of the same status that lies below the given position, in whichever column. */
    private Optional<String> positionBelow(Edit edit, String above) {
        TaskOrBuilder moving = edit.task();
        Bson othersBelow = and(
                eq(TaskDocument.IS_IN_TRASH, false),
                eq(STATUS.path(), moving.getStatusValue()),
                gt(POSITION.path(), above),
                ne(TaskDocument.KEY, Keys.of(moving.getOrgId(), moving.getId())));
        return Optional.ofNullable(tasks.scan(
                                edit.visibility(),
                                new Scan(othersBelow, TaskIndex.BY_COLUMN.hint(), moving.getProjectId()))
                        .sort(Sorts.ascending(POSITION.path()))
                        .projection(Projections.include(POSITION.path()))
                        .first())
                .map(below -> below.task().getPosition());
    }
}
