package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.proto.Comment;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.comment.StoredComment;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.Reloads;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskWriter;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stores imported tasks in batches. A task is written after all that belongs to it, so one that exists is whole, and
 * an import that broke off is finished by running it again.
 */
@Singleton
class ImportWriter {
    private static final int RELOAD_EVERY = 5_000;

    private final TaskWriter writer;
    private final Comments comments;
    private final Visibilities visibilities;
    private final Serials serials;
    private final Reloads reloads;
    private final Event<ImportFinished> endings;

    ImportWriter(
            Event<ImportFinished> endings,
            TaskWriter writer,
            Comments comments,
            Visibilities visibilities,
            Serials serials,
            Reloads reloads) {
        this.endings = endings;
        this.writer = writer;
        this.comments = comments;
        this.visibilities = visibilities;
        this.serials = serials;
        this.reloads = reloads;
    }

    Run begin(Importer importer) {
        return new Run(importer);
    }

    final class Run implements AutoCloseable {
        private final Batch<StoredTask> newTasks = new Batch<>();
        private final Batch<StoredComment> newComments = new Batch<>();
        private final Set<String> projectIds = new HashSet<>();
        private final Importer importer;
        private int created;
        private int createdAtLastReload;

        private Run(Importer importer) {
            this.importer = importer;
        }

        void add(String taskId, Comment comment) {
            newComments.add(
                    StoredComment.of(importer.orgId(), taskId, comment, serials.next()),
                    comment.getText().length());
            if (newComments.isFull()) {
                flushComments();
            }
        }

        void add(StoredTask task) {
            newTasks.add(task, task.task().getSerializedSize() + task.activity().size() * 100);
            if (newTasks.isFull()) {
                flush();
            }
        }

        /** Says how many tasks were created. */
        int finish() {
            flush();
            return created;
        }

        private void flushComments() {
            importer.requireAccess();
            comments.addImported(newComments.takeAll());
        }

        /** With a new visibility each time, so that the import ends when its author is taken off the project. */
        private void flush() {
            flushComments();
            List<StoredTask> tasks = newTasks.takeAll();
            tasks.forEach(task -> projectIds.add(task.projectId()));
            created += writer.createImported(visibilities.ofEditor(importer.caller()), tasks);
            if (created - createdAtLastReload >= RELOAD_EVERY) {
                requestReload();
            }
        }

        private void requestReload() {
            reloads.request(importer.orgId(), projectIds);
            createdAtLastReload = created;
        }

        /** Also after a failure, since what was stored until then stays. */
        @Override
        public void close() {
            requestReload();
            if (created > 0) {
                endings.fire(new ImportFinished(importer.orgId(), importer.userId(), projectIds));
            }
        }
    }
}
