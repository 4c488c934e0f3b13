package dev.tasklane.tasks.relation;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.collect.Lists;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Relation;
import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.SetRelationRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sets, removes and lists the relations of a task. */
@Singleton
class RelateTasks {
    private final Relations relations;
    private final Tasks tasks;
    private final Projects projects;
    private final Reloads reloads;
    private final Visibilities visibilities;
    private final LatestWrites latestWrites;
    private final Transactions transactions;
    private final Clock clock;

    RelateTasks(
            Relations relations,
            Tasks tasks,
            Projects projects,
            Reloads reloads,
            Visibilities visibilities,
            LatestWrites latestWrites,
            Transactions transactions,
            Clock clock) {
        this.relations = relations;
        this.tasks = tasks;
        this.projects = projects;
        this.reloads = reloads;
        this.visibilities = visibilities;
        this.latestWrites = latestWrites;
        this.transactions = transactions;
        this.clock = clock;
    }

    List<Relation> list(Caller caller, String taskId) {
        Visibility visibility = visibilities.of(caller);
        List<StoredRelation> active = relations.of(visibility, taskId).stream()
                .filter(StoredRelation::isActive)
                .toList();
        Map<String, StoredTask> others =
                tasks.peekWhole(visibility, Lists.transform(active, relation -> relation.otherThan(taskId)));
        return active.stream()
                .flatMap(relation -> Optional.ofNullable(others.get(relation.otherThan(taskId)))
                        .filter(other -> !other.isInTrash())
                        .map(other -> Relation.newBuilder()
                                .setKind(relation.kindSeenFrom(taskId))
                                .setTask(other.task())
                                .build())
                        .stream())
                .toList();
    }

    List<TaskLink> links(Caller caller) {
        return relations.links(visibilities.of(caller));
    }

    /** Empty if the caller sees no such task. */
    Optional<Task> set(Caller caller, SetRelationRequest request) {
        Visibility visibility = visibilities.ofEditor(caller);
        Task task = find(visibility, request.getTaskId())
                .filter(found -> !found.hasDeletedAt())
                .orElse(null);
        if (task == null) {
            return Optional.empty();
        }
        visibility.requireEdit(task.getProjectId());
        Task other = find(visibility, request.getOtherId()).orElseThrow(Visibility::noSuchTask);
        RelationKind kind = request.getKind();
        requireAllowed(visibility, task, kind, other);
        String mutationId = Limits.mutationId(request.getMutationId());
        transactions.run(session -> {
            StoredRelation before = relations.between(session, caller.orgId(), task.getId(), other.getId());
            boolean isNeedless = before.kindSeenFrom(task.getId()) == kind && mutationId.isEmpty();
            if (isNeedless || before.hasSeen(mutationId)) {
                return;
            }
            projects.takeTurn(session, caller.orgId());
            StoredRelation after = before.changedTo(kind, task.getId(), caller.userId(), clock.millis(), mutationId);
            if (after.isActive()) {
                new RelationGraph(relations, session, caller.orgId()).admit(after);
            }
            relations.save(session, after);
            reloads.request(
                    session,
                    caller.orgId(),
                    Topic.TOPIC_RELATIONS,
                    Reloads.Audience.seeingAll(task.getProjectId(), other.getProjectId()));
        });
        return Optional.of(task);
    }

    /** For someone who may edit the first of the two tasks. */
    static void requireAllowed(Visibility visibility, Task task, RelationKind kind, Task other) {
        if (other.getId().equals(task.getId()) || kind == RelationKind.UNRECOGNIZED) {
            throw invalidInput("otherId", "A relation needs another task.");
        }
        if (kind == RelationKind.RELATION_KIND_BLOCKS) {
            // It marks the other one's card.
            visibility.requireEdit(other.getProjectId());
        }
    }

    private Optional<Task> find(Visibility visibility, String id) {
        return latestWrites.confirmingAbsence(() -> tasks.view(visibility, id));
    }
}
