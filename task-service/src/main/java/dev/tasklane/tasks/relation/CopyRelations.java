package dev.tasklane.tasks.relation;

import com.mongodb.client.ClientSession;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stores the relations of an import or of a project's copy, many to a transaction, under the rules that hold for one. */
@Singleton
public class CopyRelations {
    /** The most links for one call of {@link #add}. Each may walk all other relations, within a transaction's time. */
    public static final int AT_ONCE = 500;

    private record Candidate(StoredRelation relation, Reloads.Audience audience) {}

    private final Relations relations;
    private final Tasks tasks;
    private final Projects projects;
    private final Reloads reloads;
    private final Visibilities visibilities;
    private final LatestWrites latestWrites;
    private final Transactions transactions;
    private final Clock clock;

    CopyRelations(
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

    /** So that a copy is refused before it is begun. The refusal names the field. */
    public void requireRoomFor(String orgId, List<TaskLink> links, String field) {
        RelationGraph.requireRoomFor(relations.countActive(orgId) + links.size(), field);
    }

    /**
     * Stores all links that fit, in their order, and then throws the refusal of one that does not. Two tasks that have a
     * relation already, or have had one, are left alone.
     */
    public void add(Caller caller, List<TaskLink> links) {
        Visibility visibility = visibilities.ofEditor(caller);
        Map<String, StoredTask> seen = tasksOf(visibility, links);
        List<TasklaneException> refusals = new ArrayList<>();
        List<Candidate> candidates = new ArrayList<>();
        for (TaskLink link : links) {
            try {
                candidates.add(candidateOf(visibility, link, seen));
            } catch (TasklaneException refused) {
                refusals.add(refused);
            }
        }
        refusals.addAll(transactions.call(session -> store(session, caller.orgId(), candidates)));
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }

    private Map<String, StoredTask> tasksOf(Visibility visibility, List<TaskLink> links) {
        Set<String> ids = links.stream()
                .flatMap(link -> Stream.of(link.getTaskId(), link.getOtherId()))
                .collect(Collectors.toSet());
        Map<String, StoredTask> seen = tasks.peek(visibility, ids);
        if (seen.size() == ids.size()) {
            return seen;
        }
        // A primary that has just been elected may miss tasks that were created a moment ago.
        latestWrites.await();
        return tasks.peek(visibility, ids);
    }

    private Candidate candidateOf(Visibility visibility, TaskLink link, Map<String, StoredTask> seen) {
        StoredTask task = Optional.ofNullable(seen.get(link.getTaskId())).orElseThrow(Visibility::noSuchTask);
        StoredTask other = Optional.ofNullable(seen.get(link.getOtherId())).orElseThrow(Visibility::noSuchTask);
        visibility.requireEdit(task.projectId());
        RelateTasks.requireAllowed(visibility, task.task(), link.getKind(), other.task());
        return new Candidate(
                StoredRelation.none(visibility.orgId(), task.id(), other.id())
                        .changedTo(link.getKind(), task.id(), visibility.userId(), clock.millis(), ""),
                Reloads.Audience.seeingAll(task.projectId(), other.projectId()));
    }

    /** Returns the refusals. */
    private List<TasklaneException> store(ClientSession session, String orgId, List<Candidate> candidates) {
        Set<String> takenKeys = relations.takenKeys(
                session, orgId, candidates.stream().map(Candidate::relation).toList());
        List<Candidate> missing = candidates.stream()
                .filter(candidate -> candidate.relation().isActive())
                .filter(candidate -> !takenKeys.contains(candidate.relation().key()))
                .toList();
        if (missing.isEmpty()) {
            return List.of();
        }
        projects.takeTurn(session, orgId);
        RelationGraph graph = new RelationGraph(relations, session, orgId);
        graph.read(missing.stream()
                .flatMap(candidate -> candidate.relation().taskIds().stream())
                .collect(Collectors.toSet()));
        List<StoredRelation> admitted = new ArrayList<>();
        Set<Reloads.Audience> audiences = new HashSet<>();
        List<TasklaneException> refusals = new ArrayList<>();
        for (Candidate candidate : missing) {
            StoredRelation relation = candidate.relation();
            // A file may name the same two tasks twice.
            if (takenKeys.contains(relation.key())) {
                continue;
            }
            try {
                graph.admit(relation);
                takenKeys.add(relation.key());
                admitted.add(relation);
                audiences.add(candidate.audience());
            } catch (TasklaneException refused) {
                refusals.add(refused);
            }
        }
        relations.insert(session, admitted);
        audiences.forEach(audience -> reloads.request(session, orgId, Topic.TOPIC_RELATIONS, audience));
        return refusals;
    }
}
