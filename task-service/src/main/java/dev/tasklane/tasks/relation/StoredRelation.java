package dev.tasklane.tasks.relation;

import dev.tasklane.proto.RelationKind;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.ActivityEntry;
import io.quarkus.mongodb.panache.common.MongoEntity;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bson.codecs.pojo.annotations.BsonId;

/**
 * How two tasks relate. It is kept apart from both, so that someone who sees only one of them notices nothing of it. A
 * relation that was removed stays, for the tasks' activity and to recognize a late repeat.
 *
 * @param history the latest changes, oldest first; the last one holds now
 */
@MongoEntity(collection = "relations")
public record StoredRelation(
        @BsonId String key, String orgId, List<String> taskIds, boolean isActive, List<Change> history) {
    private static final int CHANGES_KEPT = 20;

    /** The kind is the number of a {@link RelationKind}, as the first of the two tasks sees it. */
    @RegisterForReflection
    public record Change(String actorId, long at, int kind, String mutationId) {}

    /** Two tasks that have never had a relation. */
    static StoredRelation none(String orgId, String oneId, String otherId) {
        List<String> ids = Stream.of(oneId, otherId).sorted().toList();
        return new StoredRelation(Keys.of(orgId, String.join(":", ids)), orgId, ids, false, List.of());
    }

    public String otherThan(String taskId) {
        return taskIds.get(taskIds.get(0).equals(taskId) ? 1 : 0);
    }

    public RelationKind kindSeenFrom(String taskId) {
        return history.isEmpty()
                ? RelationKind.RELATION_KIND_UNSPECIFIED
                : seenFrom(taskId, history.get(history.size() - 1).kind());
    }

    /** The task from which the relation reads as blocks or relates, and not as blocked by. */
    public String leadingId() {
        return taskIds.get(kindSeenFrom(taskIds.get(0)) == RelationKind.RELATION_KIND_BLOCKED_BY ? 1 : 0);
    }

    boolean isBlocking() {
        return kindSeenFrom(leadingId()) == RelationKind.RELATION_KIND_BLOCKS;
    }

    boolean hasSeen(String mutationId) {
        return !mutationId.isEmpty()
                && history.stream().anyMatch(change -> change.mutationId().equals(mutationId));
    }

    StoredRelation changedTo(RelationKind kind, String fromTaskId, String actorId, long at, String mutationId) {
        List<Change> longer =
                new ArrayList<>(history.subList(Math.max(0, history.size() + 1 - CHANGES_KEPT), history.size()));
        longer.add(
                new Change(actorId, at, seenFrom(fromTaskId, kind.getNumber()).getNumber(), mutationId));
        return new StoredRelation(key, orgId, taskIds, kind != RelationKind.RELATION_KIND_UNSPECIFIED, longer);
    }

    /** An entry's field is the kind, and the other task's id is what was added or removed. */
    List<ActivityEntry> activityOf(String taskId) {
        List<ActivityEntry> entries = new ArrayList<>();
        RelationKind before = RelationKind.RELATION_KIND_UNSPECIFIED;
        for (Change change : history) {
            RelationKind kind = seenFrom(taskId, change.kind());
            if (kind != before) {
                entries.add(
                        kind == RelationKind.RELATION_KIND_UNSPECIFIED
                                ? new ActivityEntry(
                                        change.actorId(), change.at(), ApiNames.of(before), otherThan(taskId), null)
                                : new ActivityEntry(
                                        change.actorId(), change.at(), ApiNames.of(kind), null, otherThan(taskId)));
            }
            before = kind;
        }
        return entries;
    }

    private RelationKind seenFrom(String taskId, int kindNumber) {
        RelationKind kind = Objects.requireNonNull(RelationKind.forNumber(kindNumber));
        if (taskIds.get(0).equals(taskId)) {
            return kind;
        }
        return switch (kind) {
            case RELATION_KIND_BLOCKS -> RelationKind.RELATION_KIND_BLOCKED_BY;
            case RELATION_KIND_BLOCKED_BY -> RelationKind.RELATION_KIND_BLOCKS;
            case RELATION_KIND_RELATES, RELATION_KIND_UNSPECIFIED, UNRECOGNIZED -> kind;
        };
    }
}
