package dev.tasklane.tasks.relation;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.mongodb.client.ClientSession;
import dev.tasklane.proto.RelationKind;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;

/**
 * An organization's relations as one transaction sees them, with hidden tasks and the trash. It admits none that would pass
 * a limit or close a cycle. The transaction must have taken the organization's turn, or two relations that are set at once
 * could each miss the other's half of a cycle.
 */
final class RelationGraph {
    /** Every app holds them all, to show which cards are blocked. */
    private static final int MAX_OF_AN_ORGANIZATION = 20_000;

    private static final int MAX_OF_A_TASK = 100;

    /** One relation mostly needs a few small reads. A long chain, or many relations, are faster with one read of all. */
    private static final int MOST_SMALL_READS = 20;

    private final Relations relations;
    private final ClientSession session;
    private final String orgId;

    /** From each of the two tasks to the other, with the kind as the first one sees it. */
    private final Table<String, String, RelationKind> kinds = HashBasedTable.create();

    private final Set<String> readTaskIds = new HashSet<>();
    private int reads;
    private long size;

    RelationGraph(Relations relations, ClientSession session, String orgId) {
        this.relations = relations;
        this.session = session;
        this.orgId = orgId;
        this.size = relations.countActive(session, orgId);
    }

    static void requireRoomFor(long relationsOfOrganization, String field) {
        if (relationsOfOrganization > MAX_OF_AN_ORGANIZATION) {
            throw invalidInput(field, "An organization may have at most 20,000 relations.");
        }
    }

    /** Takes in a new or changed relation, which the caller has yet to store, or refuses it and stays as it was. */
    void admit(StoredRelation relation) {
        String leading = relation.leadingId();
        String other = relation.otherThan(leading);
        read(relation.taskIds());
        boolean isNew = !kinds.contains(leading, other);
        if (isNew && Math.max(kinds.row(leading).size(), kinds.row(other).size()) >= MAX_OF_A_TASK) {
            throw invalidInput("otherId", "A task may have at most 100 relations.");
        }
        if (isNew) {
            requireRoomFor(size + 1, "otherId");
        }
        if (relation.isBlocking() && blocks(other, leading)) {
            throw invalidInput("otherId", "These tasks would then block each other, directly or through others.");
        }
        include(relation);
        size += isNew ? 1 : 0;
    }

    /** Directly or through others. */
    private boolean blocks(String blocker, String blocked) {
        // This spares the walk for each link of a long chain that is built from its end.
        if (!kinds.row(blocked).containsValue(RelationKind.RELATION_KIND_BLOCKED_BY)) {
            return false;
        }
        Set<String> reached = new HashSet<>(Set.of(blocker));
        Queue<String> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty() && !reached.contains(blocked)) {
            if (!hasRead(waiting.element())) {
                read(waiting);
            }
            kinds.row(waiting.remove()).forEach((id, kind) -> {
                if (kind == RelationKind.RELATION_KIND_BLOCKS && reached.add(id)) {
                    waiting.add(id);
                }
            });
        }
        return reached.contains(blocked);
    }

    private boolean hasRead(String taskId) {
        return reads > MOST_SMALL_READS || readTaskIds.contains(taskId);
    }

    /** Reading the relations of many tasks at once spares {@link #admit} a read for each. */
    void read(Collection<String> taskIds) {
        if (taskIds.stream().allMatch(this::hasRead)) {
            return;
        }
        readTaskIds.addAll(taskIds);
        List<StoredRelation> found = ++reads > MOST_SMALL_READS
                ? relations.allActive(session, orgId)
                : relations.activeOf(session, orgId, taskIds);
        found.forEach(this::include);
    }

    private void include(StoredRelation relation) {
        relation.taskIds().forEach(id -> kinds.put(id, relation.otherThan(id), relation.kindSeenFrom(id)));
    }
}
