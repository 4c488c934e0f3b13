package dev.tasklane.tasks.trash;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Projections;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.DeleteTaskRequest;
import dev.tasklane.proto.RestoreTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.live.Reloads;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.TaskEditor;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** Deleting and restoring tasks, and emptying the trash of what has been there for 30 days. */
@Startup
@Singleton
public class Trash {
    private static final Duration KEPT_FOR = Duration.ofDays(30);

    @RegisterForReflection
    public record Sweep(String orgId) {}

    private final TaskEditor editor;
    private final Tasks tasks;
    private final Comments comments;
    private final History history;
    private final Reloads reloads;
    private final Transactions transactions;
    private final Clock clock;
    private final WorkQueue<Sweep> sweeps;

    Trash(
            TaskEditor editor,
            Tasks tasks,
            Comments comments,
            History history,
            Reloads reloads,
            Transactions transactions,
            Clock clock,
            WorkQueues queues) {
        this.editor = editor;
        this.tasks = tasks;
        this.comments = comments;
        this.history = history;
        this.reloads = reloads;
        this.transactions = transactions;
        this.clock = clock;
        this.sweeps = queues.open(
                "trash_sweeps", Sweep.class, job -> sweep(job.payload().orgId()));
    }

    public boolean delete(Caller caller, DeleteTaskRequest request) {
        return editor.edit(caller, TaskEditor.Target.of(request.getId(), request.getMutationId()), edit -> {
                    edit.record("deleted", null, null);
                    edit.store("trashed", true);
                    edit.store("deletedAt", edit.now());
                    edit.then((session, task) -> scheduleSweep(session, caller.orgId()));
                })
                .isPresent();
    }

    /** A task that is not in the trash is answered with as it is, so that the request can be repeated. */
    public Optional<Task> restore(Caller caller, RestoreTaskRequest request) {
        return editor.edit(caller, TaskEditor.Target.trashed(request.getId(), request.getMutationId()), edit -> {
                    edit.record("restored", null, null);
                    edit.store("trashed", false);
                    edit.store("deletedAt", null);
                })
                .or(() -> tasks.view(caller.orgId(), request.getId()));
    }

    /** One sweep serves all that an organization deletes within an hour. */
    public void scheduleSweep(ClientSession session, String orgId) {
        Instant dueAt = clock.instant()
                .truncatedTo(ChronoUnit.HOURS)
                .plus(Duration.ofHours(1))
                .plus(KEPT_FOR);
        sweeps.add(session, Keys.of(orgId, dueAt.toString()), new Sweep(orgId), dueAt);
    }

    private void sweep(String orgId) {
        boolean removedAny = false;
        while (transactions.call(session -> removeSomeExpired(session, orgId))) {
            removedAny = true;
        }
        if (removedAny) {
            // A task that is gone for good has no event of its own.
            reloads.request(orgId);
        }
    }

    /** False if there were none. */
    private boolean removeSomeExpired(ClientSession session, String orgId) {
        Bson expired = and(
                eq("orgId", orgId),
                eq("trashed", true),
                lte("deletedAt", clock.instant().minus(KEPT_FOR).toEpochMilli()));
        List<String> ids = tasks.views()
                .find(session, expired)
                .hintString(TaskIndex.BY_AGE.hint())
                .projection(Projections.include("id"))
                .limit(200)
                .map(view -> view.task().getId())
                .into(new ArrayList<>());
        Bson belonging = and(eq("orgId", orgId), in("taskId", ids));
        comments.mongoCollection().deleteMany(session, belonging);
        history.mongoCollection().deleteMany(session, belonging);
        tasks.stored().deleteMany(session, Keys.many(orgId, ids));
        return !ids.isEmpty();
    }
}
