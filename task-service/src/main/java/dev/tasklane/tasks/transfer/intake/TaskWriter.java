package dev.tasklane.tasks.transfer.intake;

import com.mongodb.client.model.Projections;
import dev.tasklane.common.store.Transactions;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.comment.StoredComment;
import dev.tasklane.tasks.live.Reloads;
import dev.tasklane.tasks.notice.TaskNotices;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.Serials;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.trash.Trash;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stores imported tasks in batches. A task is written after all that belongs to it, so one that exists is whole, and
 * an import that broke off is finished by running it again.
 */
@Singleton
class TaskWriter {
    private static final int RELOAD_EVERY = 5_000;

    private final Tasks tasks;
    private final Comments comments;
    private final Serials serials;
    private final Transactions transactions;
    private final TaskNotices notices;
    private final Trash trash;
    private final Reloads reloads;

    TaskWriter(
            Tasks tasks,
            Comments comments,
            Serials serials,
            Transactions transactions,
            TaskNotices notices,
            Trash trash,
            Reloads reloads) {
        this.tasks = tasks;
        this.comments = comments;
        this.serials = serials;
        this.transactions = transactions;
        this.notices = notices;
        this.trash = trash;
        this.reloads = reloads;
    }

    Set<String> existing(String orgId, Collection<String> ids) {
        return tasks.views()
                .find(Keys.many(orgId, ids))
                .hintString(Keys.BY_ID)
                .projection(Projections.include("id"))
                .map(view -> view.task().getId())
                .into(new HashSet<>());
    }

    Run begin(Importer importer) {
        return new Run(importer);
    }

    final class Run implements AutoCloseable {
        private final Batch<StoredTask> newTasks = new Batch<>(tasks.stored());
        private final Batch<StoredComment> newComments = new Batch<>(comments.mongoCollection());
        private final List<Task> reminders = new ArrayList<>();
        private final Importer importer;
        private boolean needsSweep;
        private int announced;

        private Run(Importer importer) {
            this.importer = importer;
        }

        void add(String taskId, Comment comment) {
            newComments.add(
                    StoredComment.of(importer.orgId(), taskId, comment, serials.next()),
                    comment.getText().length());
            if (newComments.isFull()) {
                importer.requireAccess();
                newComments.flush();
            }
        }

        void add(Task task, StoredTask stored) {
            newTasks.add(stored, task.getSerializedSize() + stored.activity().size() * 100);
            needsSweep |= stored.trashed();
            // A reminder of the past has been sent already, by wherever the task came from.
            if (task.getRemindAt() > importer.millis()) {
                reminders.add(task);
            }
            if (newTasks.isFull()) {
                flush();
            }
        }

        /** Says how many tasks were created. */
        int finish() {
            flush();
            return newTasks.inserted();
        }

        private void flush() {
            importer.requireAccess();
            newComments.flush();
            if (needsSweep || !reminders.isEmpty()) {
                transactions.run(session -> {
                    reminders.forEach(task -> notices.scheduleReminder(session, task));
                    if (needsSweep) {
                        trash.scheduleSweep(session, importer.orgId());
                    }
                });
                reminders.clear();
                needsSweep = false;
            }
            newTasks.flush();
            if (newTasks.inserted() - announced >= RELOAD_EVERY) {
                announce();
            }
        }

        private void announce() {
            announced = newTasks.inserted();
            reloads.request(importer.orgId());
        }

        /** Also after a failure, since what was stored until then stays. */
        @Override
        public void close() {
            if (newTasks.inserted() > announced) {
                announce();
            }
        }
    }
}
