package dev.tasklane.tasks.trash;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lte;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.tasks.attachment.RemoveFiles;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.ProjectEvent;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.relation.Relations;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskEvent;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.view.Views;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bson.conversions.Bson;

/** Removes for good the tasks and projects that have been in the trash for 30 days. */
@Startup
@Singleton
class TrashSweeps {
    @RegisterForReflection
    public record Sweep(String orgId) {}

    private final Tasks tasks;
    private final Projects projects;
    private final Comments comments;
    private final History history;
    private final Reloads reloads;
    private final Transactions transactions;
    private final Clock clock;
    private final WorkQueue<Sweep> sweeps;
    private final Relations relations;
    private final Views views;
    private final RemoveFiles files;

    TrashSweeps(
            RemoveFiles files,
            Views views,
            Relations relations,
            Tasks tasks,
            Projects projects,
            Comments comments,
            History history,
            Reloads reloads,
            Transactions transactions,
            Clock clock,
            WorkQueues queues) {
        this.files = files;
        this.views = views;
        this.relations = relations;
        this.tasks = tasks;
        this.projects = projects;
        this.comments = comments;
        this.history = history;
        this.reloads = reloads;
        this.transactions = transactions;
        this.clock = clock;
        this.sweeps = queues.open(
                "trash_sweeps", Sweep.class, job -> sweep(job.payload().orgId()));
    }

    void scheduleForTask(@Observes TaskEvent event) {
        if (event.newValueOf(TaskFields.DELETED_AT).isPresent()) {
            event.inSameTransaction(session -> schedule(session, event.task().getOrgId()));
        }
    }

    void scheduleForProject(@Observes ProjectEvent event) {
        if (event.isDeletion()) {
            schedule(event.session(), event.orgId());
        }
    }

    /** One sweep serves all that an organization deletes within an hour. */
    private void schedule(ClientSession session, String orgId) {
        Instant dueAt = clock.instant()
                .truncatedTo(ChronoUnit.HOURS)
                .plus(Duration.ofHours(1))
                .plus(Limits.TIME_IN_TRASH);
        sweeps.add(session, Keys.of(orgId, dueAt.toString()), new Sweep(orgId), dueAt);
    }

    private void sweep(String orgId) {
        long deletedBefore = clock.instant().minus(Limits.TIME_IN_TRASH).toEpochMilli();
        Bson expired = and(eq(TaskDocument.IS_IN_TRASH, true), lte(TaskFields.DELETED_AT.path(), deletedBefore));
        // A task that is gone for good has no event of its own.
        reloads.request(orgId, removeTasks(orgId, new Scan(expired, TaskIndex.BY_AGE)));

        List<String> projectIds = transactions.call(session -> projects.deletedBefore(session, orgId, deletedBefore));
        if (!projectIds.isEmpty()) {
            var unused = removeTasks(
                    orgId, new Scan(in(TaskFields.PROJECT_ID.path(), projectIds), TaskIndex.BY_PROJECT_AND_AGE));
            transactions.run(session -> {
                views.removeOfProjects(session, orgId, projectIds);
                projects.removeForGood(session, orgId, projectIds);
            });
        }
    }

    /** Says which projects the tasks were in. */
    private Set<String> removeTasks(String orgId, Scan scan) {
        Set<String> projectIds = new HashSet<>();
        List<StoredTask> removed;
        do {
            removed = transactions.call(session -> removeSome(session, orgId, scan));
            removed.forEach(task -> projectIds.add(task.projectId()));
        } while (!removed.isEmpty());
        return projectIds;
    }

    private List<StoredTask> removeSome(ClientSession session, String orgId, Scan scan) {
        List<StoredTask> removed = tasks.removeSome(session, orgId, scan);
        List<String> ids = removed.stream().map(StoredTask::id).toList();
        comments.removeOf(session, orgId, ids);
        files.removeOf(session, orgId, ids);
        history.removeOf(session, orgId, ids);
        relations.removeOf(session, orgId, ids);
        return removed;
    }
}
