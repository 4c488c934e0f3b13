package dev.tasklane.tasks.list;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.MongoException;
import com.mongodb.MongoExecutionTimeoutException;
import com.mongodb.client.FindIterable;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.Tasks;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bson.conversions.Bson;

/** Reads one page for one person from the database. */
record PageQuery(Tasks tasks, Visibility visibility, Plan plan, ListTasksRequest request) {
    /** A thousand of the longest tasks would not fit in memory, so such a page ends early, with its cursor. */
    static final int MAX_PAGE_BYTES = 8 << 20;

    private static final int BAD_PATTERN = 51091;
    private static final Bson ONLY_STAMPS = TaskDocument.projection(List.of(), Stamp.FIELDS);

    static boolean hasLongTexts(ListTasksRequest request) {
        List<String> fields = request.getReadMask().getPathsList();
        return !request.hasReadMask() || fields.contains("description") || fields.contains("checklist");
    }

    /** The page, with the fields that the request asks for. */
    Rows read() {
        return take(page().projection(requestedFields()));
    }

    /** The same page, with nothing but each task's {@link Stamp}. */
    Rows readStamps() {
        return take(page().projection(ONLY_STAMPS));
    }

    /** Some of the page's tasks, in any order, with the fields that the request asks for. */
    List<Task> readByIds(List<String> ids) {
        Scan byIds = new Scan(
                Keys.many(visibility.orgId(), ids), Keys.BY_ID, plan.page().onlyProjectId());
        return take(tasks.scan(visibility, byIds).projection(requestedFields())).tasks();
    }

    /** Adds the cursor and, if the request asks for it, the total. */
    TaskPage answer(Rows rows) {
        TaskPage.Builder page = TaskPage.newBuilder().addAllTasks(rows.tasks());
        if (rows.hasMore() && page.getTasksCount() > 0) {
            page.setNextCursor(plan.order().cursorAfter(page.getTasks(page.getTasksCount() - 1)));
        }
        if (request.getWithTotal()) {
            boolean sawAll = !rows.hasMore() && !request.hasAfter() && request.getOffset() == 0;
            int most = request.hasCountUpTo() ? request.getCountUpTo() : Integer.MAX_VALUE;
            page.setTotal(sawAll ? Math.min(page.getTasksCount(), most) : count(most));
        }
        return page.build();
    }

    private long count(int most) {
        try {
            return tasks.count(visibility, plan.count(), most, plan.timeLimit());
        } catch (MongoException failure) {
            throw explained(failure);
        }
    }

    private FindIterable<StoredTask> page() {
        Scan scan = request.hasAfter() ? plan.page().narrowedBy(plan.order().after(request.getAfter())) : plan.page();
        return tasks.scan(visibility, scan)
                .sort(plan.order().toSort())
                .skip(request.hasAfter() ? 0 : (int) request.getOffset());
    }

    private Bson requestedFields() {
        if (!request.hasReadMask()) {
            return TaskDocument.ALL_FIELDS;
        }
        List<TaskField<?>> needed = new ArrayList<>(plan.order().fieldsOfCursor());
        // Only such pages are kept.
        if (hasLongTexts(request)) {
            needed.addAll(Stamp.FIELDS);
        }
        return TaskDocument.projection(request.getReadMask().getPathsList(), needed);
    }

    private Rows take(FindIterable<StoredTask> query) {
        int limit = (int) request.getLimit();
        // One more than asked for, to learn whether a page follows.
        query.limit(limit + 1).batchSize(limit + 2).maxTime(plan.timeLimit().toMillis(), TimeUnit.MILLISECONDS);
        try (var found = query.cursor()) {
            List<Task> taken = new ArrayList<>();
            for (int bytes = 0; taken.size() < limit && bytes < MAX_PAGE_BYTES && found.hasNext(); ) {
                Task task = found.next().task();
                taken.add(task);
                bytes += task.getSerializedSize();
            }
            return new Rows(taken, found.hasNext());
        } catch (MongoException failure) {
            throw explained(failure);
        }
    }

    private RuntimeException explained(MongoException failure) {
        if (failure instanceof MongoExecutionTimeoutException) {
            return plan.hasPattern()
                    ? invalidInput(
                            "regex",
                            "The regular expression ran into its time limit. Make it simpler, or add other filters.")
                    : ErrorCode.UNAVAILABLE.error();
        }
        return failure.getCode() == BAD_PATTERN
                ? invalidInput("regex", "The regular expression is not valid.")
                : failure;
    }
}
