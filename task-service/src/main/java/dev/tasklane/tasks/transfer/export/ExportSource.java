package dev.tasklane.tasks.transfer.export;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import com.mongodb.client.MongoCursor;
import com.mongodb.client.MongoIterable;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.comment.StoredComment;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.task.Event;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Walks through all of an organization's work, a few documents at a time. */
@Singleton
class ExportSource {
    private static final int BATCH_SIZE = 200;

    interface Visitor<T> {
        void visit(T value) throws IOException;
    }

    private final Projects projects;
    private final Tasks tasks;
    private final Comments comments;
    private final History history;

    ExportSource(Projects projects, Tasks tasks, Comments comments, History history) {
        this.projects = projects;
        this.tasks = tasks;
        this.comments = comments;
        this.history = history;
    }

    List<StoredProject> projects(String orgId) {
        return projects.allOf(orgId);
    }

    /** Oldest first, and then the trash. */
    void eachTask(String orgId, Visitor<StoredTask> visitor) throws IOException {
        each(
                tasks.stored()
                        .find(eq("orgId", orgId))
                        .hintString(TaskIndex.BY_AGE.hint())
                        .sort(Sorts.ascending("trashed", "createdAt", "serial", "_id"))
                        .projection(Projections.exclude("words")),
                visitor);
    }

    void eachComment(String orgId, Visitor<StoredComment> visitor) throws IOException {
        each(
                comments.mongoCollection()
                        .find(and(eq("orgId", orgId), eq("isDeleted", false)))
                        .sort(Sorts.ascending("taskId", "serial")),
                visitor);
    }

    /** Oldest first. */
    List<Event> activity(StoredTask task) {
        List<Event> events = new ArrayList<>(history.of(task, 0, Integer.MAX_VALUE));
        Collections.reverse(events);
        return events;
    }

    private static <T> void each(MongoIterable<T> found, Visitor<T> visitor) throws IOException {
        try (MongoCursor<T> cursor = found.batchSize(BATCH_SIZE).cursor()) {
            while (cursor.hasNext()) {
                visitor.visit(cursor.next());
            }
        }
    }
}
