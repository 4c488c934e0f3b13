package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.MongoExecutionTimeoutException;
import com.mongodb.MongoServerException;
import com.mongodb.client.FindIterable;
import com.mongodb.client.model.CountOptions;
import com.mongodb.client.model.Filters;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.LongReads;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.TaskView;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.bson.conversions.Bson;

/** Finds a page of tasks. It names the index itself, because the planner's cached choice for one size is wrong for another. */
@Singleton
public class ListTasks {
    private static final int MAX_LIMIT = 1_000;
    /** A thousand of the longest tasks would not fit in memory, so such a page ends early, with its cursor. */
    private static final int MAX_PAGE_BYTES = 8 << 20;
    /** A word that fewer tasks have than this is looked up, and those are sorted. A commoner one soon fills a page. */
    private static final int RARE = 500;

    private static final int WORDS_TRIED = 3;
    /** The page and the count together stay under two seconds. */
    private static final long PATTERN_MILLIS = 900;

    private static final long MAX_MILLIS = 7_000;
    private static final int BAD_PATTERN = 51091;
    private static final List<Integer> ALL_STATUSES = List.of(
            TaskStatus.TASK_STATUS_TODO_VALUE,
            TaskStatus.TASK_STATUS_IN_PROGRESS_VALUE,
            TaskStatus.TASK_STATUS_REVIEW_VALUE,
            TaskStatus.TASK_STATUS_DONE_VALUE);

    private record Plan(Bson filter, String index, Order order, boolean hasPattern) {
        long maxMillis() {
            return hasPattern ? PATTERN_MILLIS : MAX_MILLIS;
        }
    }

    private final Tasks tasks;
    private final LongReads longReads;

    ListTasks(Tasks tasks, LongReads longReads) {
        this.longReads = longReads;
        this.tasks = tasks;
    }

    public TaskPage run(String orgId, ListTasksRequest request) {
        if (request.getLimit() < 0 || request.getLimit() > MAX_LIMIT) {
            throw invalidInput("limit", "The limit must be from 0 to 1,000.");
        }
        if (request.getOffset() < 0 || request.getOffset() > Integer.MAX_VALUE) {
            throw invalidInput("offset", "The offset must be from 0 to 2,147,483,647.");
        }
        Plan plan = plan(orgId, request);
        try {
            return hasLongTexts(request) ? longReads.inTurn(orgId, () -> page(plan, request)) : page(plan, request);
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
            page.setTotal(
                    sawAll
                            ? page.getTasksCount()
                            : tasks.views()
                                    .countDocuments(
                                            plan.filter(),
                                            new CountOptions()
                                                    .hintString(plan.index())
                                                    .maxTime(plan.maxMillis(), TimeUnit.MILLISECONDS)));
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
        return tasks.views()
                .find(request.hasAfter() ? and(plan.filter(), plan.order().after(request.getAfter())) : plan.filter())
                .hintString(plan.index())
                .sort(plan.order().toSort())
                .skip(request.hasAfter() ? 0 : (int) request.getOffset())
                .limit(rows)
                .batchSize(rows + 1)
                .projection(fields)
                .maxTime(plan.maxMillis(), TimeUnit.MILLISECONDS);
    }

    private Plan plan(String orgId, ListTasksRequest request) {
        TaskFilters filters = request.getFilters();
        Order order = Order.of(request.getSortList());
        Criteria criteria = new Criteria(orgId, filters);
        List<Bson> conditions = new ArrayList<>(criteria.conditions());
        Optional<Bson> rareWord = criteria.wordConditions().stream()
                .limit(WORDS_TRIED)
                .filter(word -> isRare(orgId, word))
                .findFirst();
        // The others are negated twice, which keeps the planner from scanning the index by a common word instead.
        criteria.wordConditions()
                .forEach(word -> conditions.add(
                        rareWord.filter(word::equals).isPresent() ? word : Filters.nor(Filters.nor(word))));

        TaskIndex index = rareWord.isPresent() ? TaskIndex.BY_WORD : indexFor(filters, order);
        if (!filters.hasStatus()
                && (index == TaskIndex.BY_COLUMN || index == TaskIndex.BY_DUE_DATE || index == TaskIndex.BY_ASSIGNEE)) {
            // Spelt out, the four runs of the index are merged in order instead of sorted.
            conditions.add(in("status", ALL_STATUSES));
        }
        return new Plan(
                and(conditions), Criteria.namesIds(filters) ? Keys.BY_ID : index.hint(), order, criteria.hasPattern());
    }

    private static TaskIndex indexFor(TaskFilters filters, Order order) {
        if (filters.getInTrash() && order.beginsWith("updatedAt")) {
            return TaskIndex.IN_TRASH;
        }
        boolean inOneProject = filters.hasProjectId() || filters.getInInbox();
        if (inOneProject && order.beginsWith("position")) {
            return TaskIndex.BY_COLUMN;
        }
        if (order.beginsWith("due")) {
            return filters.hasAssigneeId() ? TaskIndex.BY_ASSIGNEE : TaskIndex.BY_DUE_DATE;
        }
        return inOneProject ? TaskIndex.BY_PROJECT : TaskIndex.BY_CREATION;
    }

    private boolean isRare(String orgId, Bson word) {
        return tasks.views()
                        .countDocuments(
                                and(eq("orgId", orgId), word),
                                new CountOptions()
                                        .hintString(TaskIndex.BY_WORD.hint())
                                        .limit(RARE))
                < RARE;
    }
}
