package dev.tasklane.tasks.board;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.nor;
import static dev.tasklane.tasks.task.TaskFields.DELETED_AT;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.tasks.edit.Consequences;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.InParallel;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskEvent.Cause;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.TaskWriter.Target;
import dev.tasklane.tasks.task.Tasks;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bson.conversions.Bson;

/**
 * Moves on the cards of a column that was deleted, and gives those of a changed one its new status. The request does that
 * itself. A job repeats it a little later, for what a crash or a very full column left over.
 */
@Startup
@Singleton
class CardSweeps {
    private static final int MOST_CARDS_IN_A_REQUEST = 2_000;

    /** By then every edit that had read the old columns has passed its deadline. */
    private static final Duration REPEAT_AFTER = Duration.ofSeconds(10);

    @RegisterForReflection
    public record Sweep(String orgId, String projectId, String actorId) {}

    private record Card(Target target, long serial) {}

    private final Tasks tasks;
    private final Consequences consequences;
    private final Visibilities visibilities;
    private final Serials serials;
    private final Clock clock;
    private final WorkQueue<Sweep> sweeps;

    CardSweeps(
            Tasks tasks,
            Consequences consequences,
            Visibilities visibilities,
            Serials serials,
            Clock clock,
            WorkQueues queues) {
        this.tasks = tasks;
        this.consequences = consequences;
        this.visibilities = visibilities;
        this.serials = serials;
        this.clock = clock;
        this.sweeps = queues.open("card_sweeps", Sweep.class, job -> sweep(job.payload(), Integer.MAX_VALUE));
    }

    void schedule(ClientSession session, Caller caller, String projectId) {
        sweeps.add(
                session,
                Keys.newId(),
                new Sweep(caller.orgId(), projectId, caller.userId()),
                clock.instant().plus(REPEAT_AFTER));
    }

    void sweepNow(Caller caller, String projectId) {
        sweep(new Sweep(caller.orgId(), projectId, caller.userId()), MOST_CARDS_IN_A_REQUEST);
    }

    private void sweep(Sweep sweep, int mostCards) {
        Visibility upkeep = visibilities.forUpkeep(sweep.orgId(), sweep.actorId());
        Bson misplaced = nor(upkeep.boardOf(sweep.projectId()).columns().stream()
                .map(column -> and(TaskDocument.inColumn(column.id()), eq(STATUS.path(), column.status())))
                .toList());
        // Along an index that moves leave alone, so that no card is missed.
        List<Card> cards = tasks
                .scan(upkeep, new Scan(misplaced, TaskIndex.BY_PROJECT_AND_AGE.hint(), sweep.projectId()))
                .projection(TaskDocument.projection(List.of(), List.of(POSITION, DELETED_AT)))
                .into(new ArrayList<>())
                .stream()
                .sorted(Comparator.comparing(card -> card.task().getPosition()))
                .limit(mostCards)
                .map(card -> new Card(Target.of(card, "", Cause.FOLLOW_UP), serials.next()))
                .toList();
        InParallel.forEach(
                cards, card -> consequences.followColumn(sweep.orgId(), sweep.actorId(), card.target(), card.serial()));
    }
}
