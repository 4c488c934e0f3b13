package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.MongoExecutionTimeoutException;
import com.mongodb.MongoServerException;
import com.mongodb.client.FindIterable;
import com.mongodb.client.model.CountOptions;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.tasks.store.LongReads;
import dev.tasklane.tasks.task.TaskView;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bson.conversions.Bson;

/** Finds a page of tasks, and counts them all. */
@Singleton
public class ListTasks {
    private static final int MAX_LIMIT = 1_000;
    /** A thousand of the longest tasks would not fit in memory, so such a page ends early, with its cursor. */
    private static final int MAX_PAGE_BYTES = 8 << 20;
    /** The page and the count together stay under two seconds. */
    private static final long PATTERN_MILLIS = 900;

    private static final long MAX_MILLIS = 7_000;
    private static final int BAD_PATTERN = 51091;
    private final Tasks tasks;
    private final Planner planner;
    private final LongReads longReads;

    ListTasks(Tasks tasks, Planner planner, LongReads longReads) {
        this.tasks = tasks;
        this.planner = planner;
        this.longReads = longReads;
    }

    public TaskPage run(String orgId, ListTasksRequest request) {
        if (request.getLimit() < 0 || request.getLimit() > MAX_LIMIT) {
            throw invalidInput("limit", "The limit must be from 0 to 1,000.");
        }
        if (request.getOffset() < 0 || request.getOffset() > Integer.MAX_VALUE) {
            throw invalidInput("offset", "The offset must be from 0 to 2,147,483,647.");
        }
        Plan plan = planner.plan(orgId, request);
        if (hasLongTexts(request)) {
            longReads.awaitTurn(orgId);
        }
        try {
            TaskPage page = page(plan, request);
            longReads.awaitTurnToSend(page.getSerializedSize());
            return page;
        } catch (MongoExecutionTimeoutException slow) {
            throw plan.hasPattern()
                    ? invalidInput(
                            "regex",
                            "The regular expression ran into its time limit. Make it simpler, or add other filters.")
                    : ErrorCode.UNAVAILABLE.error();
        } catch (MongoServerException refused) {
            throw refused.getCode() == BAD_PATTERN
                    ? invalidInput("regex", "The regular expression is not valid.")
                    : refused;
        }
    }

    private static boolean hasLongTexts(ListTasksRequest request) {
        List<String> fields = request.getReadMask().getPathsList();
        return !request.hasReadMask() || fields.contains("description") || fields.contains("checklist");
    }

    private TaskPage page(Plan plan, ListTasksRequest request) {
        int limit = (int) request.getLimit();
        TaskPage.Builder page = TaskPage.newBuilder();
        TaskView last = null;
        boolean hasMore;
        try (var rows = query(plan, request).cursor()) {
            for (int bytes = 0; page.getTasksCount() < limit && bytes < MAX_PAGE_BYTES && rows.hasNext(); ) {
                last = rows.next();
                page.addTasks(last.task());
                bytes += last.task().getSerializedSize();
            }
            hasMore = rows.hasNext();
        }
        if (hasMore && last != null) {
            page.setNextCursor(plan.order().cursorAfter(last));
        }
        if (request.getWithTotal()) {
            boolean sawAll = !hasMore && !request.hasAfter() && request.getOffset() == 0;
            page.setTotal(sawAll ? page.getTasksCount() : count(plan));
        }
        return page.build();
    }

    private FindIterable<TaskView> query(Plan plan, ListTasksRequest request) {
        Bson fields = request.hasReadMask()
                ? TaskView.fields(
                        request.getReadMask().getPathsList(), plan.order().fieldsOfCursor())
                : TaskView.ALL_FIELDS;
        // One more than asked for, to learn whether a page follows.
        int rows = (int) request.getLimit() + 1;
        Bson filter = plan.page().filter();
        return tasks.views()
                .find(request.hasAfter() ? and(filter, plan.order().after(request.getAfter())) : filter)
                .hintString(plan.page().index())
                .sort(plan.order().toSort())
                .skip(request.hasAfter() ? 0 : (int) request.getOffset())
                .limit(rows)
                .batchSize(rows + 1)
                .projection(fields)
                .maxTime(maxMillis(plan), TimeUnit.MILLISECONDS);
    }

    private long count(Plan plan) {
        CountOptions options =
                new CountOptions().hintString(plan.count().index()).maxTime(maxMillis(plan), TimeUnit.MILLISECONDS);
        return tasks.views().countDocuments(plan.count().filter(), options);
    }

    private static long maxMillis(Plan plan) {
        return plan.hasPattern() ? PATTERN_MILLIS : MAX_MILLIS;
    }
}
