package dev.tasklane.tasks.live;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.Topic;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.WorkChanges;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One user's stream of changes. When it cannot keep up, changes are dropped and {@code ready} follows. */
final class Watcher {
    static final Change READY =
            Change.newBuilder().setReady(Empty.getDefaultInstance()).build();

    private final Downstream<Change> stream;
    private Visibility visibility;
    private boolean mayHaveMissed = true;

    Watcher(Visibility visibility, Downstream<Change> stream) {
        this.visibility = visibility;
        this.stream = stream;
    }

    /** A change of access comes as {@code ready}, after which the reader drops what it may no longer hold. */
    synchronized void sendVisible(List<WorkChanges.Change> changes, UnaryOperator<Visibility> update) {
        Visibility earlier = visibility;
        visibility = update.apply(earlier);
        if (visibility.differsFrom(earlier)) {
            send(READY);
        }
        changes.forEach(change -> asSeen(change).ifPresent(this::send));
        if (changes.stream().anyMatch(this::bringsTaskIntoSight)) {
            send(Change.newBuilder().setTopic(Topic.TOPIC_RELATIONS).build());
        }
    }

    /** Its relations come along. */
    private boolean bringsTaskIntoSight(WorkChanges.Change change) {
        return change instanceof WorkChanges.TaskChange moved
                && moved.leftProjectId() != null
                && !visibility.sees(moved.leftProjectId())
                && visibility.sees(moved.task().getProjectId());
    }

    private Optional<Change> asSeen(WorkChanges.Change change) {
        if (change instanceof WorkChanges.TaskChange edited) {
            if (visibility.sees(edited.task().getProjectId())) {
                return Optional.of(Change.newBuilder().setTask(edited.task()).build());
            }
            return Optional.ofNullable(edited.leftProjectId())
                    .filter(visibility::sees)
                    .map(left -> Change.newBuilder()
                            .setRemovedTaskId(edited.task().getId())
                            .build());
        }
        if (change instanceof WorkChanges.ProjectChange changed) {
            return visibility
                    .project(changed.projectId())
                    .map(project -> Change.newBuilder()
                            .setProject(visibility.describe(project))
                            .build());
        }
        if (change instanceof WorkChanges.TopicChange list) {
            return Optional.of(Change.newBuilder().setTopic(list.topic()).build())
                    .filter(topic -> list.audience().includes(visibility));
        }
        List<String> affected = ((WorkChanges.Reload) change).projectIds();
        return Optional.of(READY)
                .filter(ready -> affected.isEmpty() || affected.stream().anyMatch(visibility::sees));
    }

    synchronized void send(Change change) {
        if (mayHaveMissed) {
            mayHaveMissed = !stream.offer(READY);
            if (mayHaveMissed || change.hasReady()) {
                return;
            }
        }
        mayHaveMissed = !stream.offer(change);
    }

    void fail(Throwable failure) {
        stream.fail(failure);
    }
}
