package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.nin;
import static com.mongodb.client.model.Filters.or;

import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Visibility;

/** A person's open tasks that have a due date: those assigned to them, and their own that nobody has. */
public final class DueTasks {
    private DueTasks() {}

    /** Archived projects are left out. */
    public static Scan of(Visibility reader, String dueBefore) {
        return new Scan(
                and(
                        eq(TaskDocument.IS_IN_TRASH, false),
                        in(
                                TaskFields.STATUS.path(),
                                TaskStatus.TASK_STATUS_TODO_VALUE,
                                TaskStatus.TASK_STATUS_IN_PROGRESS_VALUE,
                                TaskStatus.TASK_STATUS_REVIEW_VALUE),
                        nin(TaskFields.PROJECT_ID.path(), reader.archivedProjectIds()),
                        lt(TaskFields.DUE_DATE.path(), dueBefore),
                        or(
                                eq(TaskFields.ASSIGNEE_IDS.path(), reader.userId()),
                                and(
                                        exists(TaskFields.ASSIGNEE_ID.path(), false),
                                        eq(TaskDocument.CREATED_BY, reader.userId())))),
                TaskIndex.BY_DUE_DAY);
    }
}
