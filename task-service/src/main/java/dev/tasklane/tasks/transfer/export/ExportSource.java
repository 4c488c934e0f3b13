package dev.tasklane.tasks.transfer.export;

import com.google.common.collect.Lists;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import dev.tasklane.proto.Label;
import dev.tasklane.proto.SavedView;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.comment.StoredComment;
import dev.tasklane.tasks.label.ManageLabels;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.relation.Relations;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.view.Views;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Walks through all the work that one person can see, a few documents at a time. */
final class ExportSource {
    private static final int BATCH_SIZE = 200;

    interface Visitor<T> {
        void visit(T value) throws IOException;
    }

    private final Visibility visibility;
    private final Tasks tasks;
    private final Comments comments;
    private final History history;
    private final Relations relations;
    private final ManageLabels labels;
    private final Views views;

    ExportSource(
            Visibility visibility,
            Tasks tasks,
            Comments comments,
            History history,
            Relations relations,
            ManageLabels labels,
            Views views) {
        this.relations = relations;
        this.labels = labels;
        this.views = views;
        this.visibility = visibility;
        this.tasks = tasks;
        this.comments = comments;
        this.history = history;
    }

    List<StoredProject> projects() {
        return visibility.projects();
    }

    List<TaskLink> links() {
        return relations.links(visibility);
    }

    List<Label> coloredLabels() {
        return labels.list(visibility).stream().filter(Label::hasColor).toList();
    }

    List<SavedView> views() {
        return views.seenBy(visibility);
    }

    /** Oldest first, and then the trash. */
    void eachTask(Visitor<StoredTask> visitor) throws IOException {
        // A task that is deleted after its turn comes by again with the trash.
        Set<String> visited = new HashSet<>();
        try (MongoCursor<StoredTask> cursor = tasks.scan(visibility, new Scan(Filters.empty(), TaskIndex.BY_AGE))
                .sort(Sorts.ascending(
                        TaskDocument.IS_IN_TRASH,
                        TaskFields.CREATED_AT.path(),
                        TaskFields.SERIAL.path(),
                        TaskDocument.KEY))
                .projection(Projections.exclude(TaskDocument.WORDS))
                .batchSize(BATCH_SIZE)
                .cursor()) {
            while (cursor.hasNext()) {
                StoredTask task = cursor.next();
                // The scan knows nothing of projects that are created while the export runs, and they may be private.
                if (visibility.sees(task.projectId()) && visited.add(task.id())) {
                    visitor.visit(task);
                }
            }
        }
    }

    void eachComment(Set<String> taskIds, Visitor<StoredComment> visitor) throws IOException {
        try (Stream<StoredComment> found = comments.onAll(visibility, taskIds)) {
            for (Iterator<StoredComment> each = found.iterator(); each.hasNext(); ) {
                visitor.visit(each.next());
            }
        }
    }

    /** Oldest first. */
    List<ActivityEntry> activity(StoredTask task) {
        return Lists.reverse(history.of(visibility, task, 0, Integer.MAX_VALUE));
    }
}
