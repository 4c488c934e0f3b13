package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;

import com.mongodb.client.model.CountOptions;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Projects;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskIndex;
import dev.tasklane.tasks.task.Tasks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bson.conversions.Bson;

/** Chooses the indexes for a list. MongoDB would cache its own choice for one size, which is wrong for another. */
@Singleton
class Planner {
    /** A word that fewer tasks have than this is looked up, and those are sorted. A commoner one soon fills a page. */
    private static final int RARE = 500;

    private static final int WORDS_TRIED = 3;

    private static final Set<TaskIndex> SPLIT_BY_STATUS =
            EnumSet.of(TaskIndex.BY_COLUMN, TaskIndex.BY_DUE_DATE, TaskIndex.BY_ASSIGNEE);
    private static final List<Integer> ALL_STATUSES = List.of(
            TaskStatus.TASK_STATUS_TODO_VALUE,
            TaskStatus.TASK_STATUS_IN_PROGRESS_VALUE,
            TaskStatus.TASK_STATUS_REVIEW_VALUE,
            TaskStatus.TASK_STATUS_DONE_VALUE);

    private final Tasks tasks;
    private final Projects projects;

    Planner(Tasks tasks, Projects projects) {
        this.projects = projects;
        this.tasks = tasks;
    }

    Plan plan(String orgId, ListTasksRequest request) {
        TaskFilters filters = request.getFilters();
        Order order = Order.of(request.getSortList());
        Criteria criteria = new Criteria(orgId, filters, () -> projects.archivedIds(orgId));
        Optional<Plan.Scan> fewTasks = Criteria.namesIds(filters)
                ? Optional.of(new Plan.Scan(and(checkingWords(criteria)), Keys.BY_ID))
                : criteria.words().stream()
                        .limit(WORDS_TRIED)
                        .filter(word -> isRare(orgId, word))
                        .findFirst()
                        .map(rare -> byWord(rare, criteria));
        return new Plan(
                fewTasks.orElseGet(() -> along(inOrder(filters, order), filters, criteria)),
                fewTasks.orElseGet(() -> toCount(filters, criteria)),
                order,
                criteria.hasPattern());
    }

    private static TaskIndex inOrder(TaskFilters filters, Order order) {
        if (filters.getInTrash() && order.beginsWith("updatedAt")) {
            return TaskIndex.IN_TRASH;
        }
        if (isInOneProject(filters) && order.beginsWith("position")) {
            return TaskIndex.BY_COLUMN;
        }
        if (order.beginsWith("due")) {
            return filters.hasAssigneeId() ? TaskIndex.BY_ASSIGNEE : TaskIndex.BY_DUE_DATE;
        }
        return isInOneProject(filters) ? TaskIndex.BY_PROJECT_AND_AGE : TaskIndex.BY_AGE;
    }

    /** Along the index that holds the filtered fields, so that few tasks are fetched, or none. */
    private static Plan.Scan toCount(TaskFilters filters, Criteria criteria) {
        if (isInOneProject(filters)) {
            // A count that passes through several columns can miss a card that is moved meanwhile, or meet it twice.
            return along(filters.hasStatus() ? TaskIndex.BY_COLUMN : TaskIndex.BY_PROJECT_AND_AGE, filters, criteria);
        }
        if (filters.hasAssigneeId()) {
            return along(TaskIndex.BY_ASSIGNEE, filters, criteria);
        }
        if (!criteria.words().isEmpty() && !filters.getInTrash()) {
            return byWord(criteria.words().get(0), criteria);
        }
        boolean byStatusOrDay = filters.hasStatus() || filters.hasDueFrom() || filters.hasDueTo();
        return along(byStatusOrDay ? TaskIndex.BY_DUE_DATE : TaskIndex.BY_AGE, filters, criteria);
    }

    private static Plan.Scan along(TaskIndex index, TaskFilters filters, Criteria criteria) {
        List<Bson> conditions = checkingWords(criteria);
        if (!filters.hasStatus() && SPLIT_BY_STATUS.contains(index)) {
            // Spelt out, the four runs of the index are merged in order instead of sorted.
            conditions.add(in("status", ALL_STATUSES));
        }
        return new Plan.Scan(and(conditions), index.hint());
    }

    private static Plan.Scan byWord(Prefix sought, Criteria criteria) {
        List<Bson> conditions = new ArrayList<>(criteria.conditions());
        criteria.words().forEach(word -> conditions.add(word.equals(sought) ? word.toLookUp() : word.toCheck()));
        return new Plan.Scan(and(conditions), TaskIndex.BY_WORD.hint());
    }

    private static List<Bson> checkingWords(Criteria criteria) {
        List<Bson> conditions = new ArrayList<>(criteria.conditions());
        criteria.words().forEach(word -> conditions.add(word.toCheck()));
        return conditions;
    }

    private static boolean isInOneProject(TaskFilters filters) {
        return filters.hasProjectId() || filters.getInInbox();
    }

    private boolean isRare(String orgId, Prefix word) {
        CountOptions atMostRare =
                new CountOptions().hintString(TaskIndex.BY_WORD.hint()).limit(RARE);
        return tasks.views().countDocuments(and(eq("orgId", orgId), word.toLookUp()), atMostRare) < RARE;
    }
}
