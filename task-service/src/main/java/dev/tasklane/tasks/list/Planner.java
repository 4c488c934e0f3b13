package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.in;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PRIORITY;
import static dev.tasklane.tasks.task.TaskFields.STATUS;
import static dev.tasklane.tasks.task.TaskFields.UPDATED_AT;

import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.Scan;
import dev.tasklane.tasks.task.TaskIndex;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/** Chooses the indexes for a list. */
@Singleton
class Planner {
    private static final int WORDS_TRIED = 3;

    private static final Set<TaskIndex> SPLIT_BY_STATUS =
            EnumSet.of(TaskIndex.BY_COLUMN, TaskIndex.BY_DUE_DAY, TaskIndex.BY_ASSIGNEES_AND_DUE_DAY);
    private static final List<Integer> ALL_STATUSES = List.of(
            TaskStatus.TASK_STATUS_TODO_VALUE,
            TaskStatus.TASK_STATUS_IN_PROGRESS_VALUE,
            TaskStatus.TASK_STATUS_REVIEW_VALUE,
            TaskStatus.TASK_STATUS_DONE_VALUE);

    private final RareWords rareWords;

    Planner(RareWords rareWords) {
        this.rareWords = rareWords;
    }

    Plan plan(Visibility visibility, ListTasksRequest request) {
        TaskFilters filters = request.getFilters();
        Order order = Order.of(request.getSortList(), filters);
        Criteria criteria = new Criteria(visibility, filters);
        Optional<Scan> fewTasks = fewTasks(visibility, filters, criteria);
        return new Plan(
                fewTasks.orElseGet(() -> along(inOrder(filters, criteria, order), filters, criteria)),
                fewTasks.orElseGet(() -> toCount(filters, criteria)),
                order,
                criteria.hasPattern());
    }

    /** For filters that leave so few tasks that those are best looked up and then sorted. */
    private Optional<Scan> fewTasks(Visibility visibility, TaskFilters filters, Criteria criteria) {
        if (Criteria.namesIds(filters)) {
            return Optional.of(new Scan(and(checkingWords(criteria)), Keys.BY_ID, onlyProjectId(filters)));
        }
        if (criteria.hasNumber() || filters.hasParentId()) {
            return Optional.of(
                    along(criteria.hasNumber() ? TaskIndex.BY_NUMBER : TaskIndex.BY_PARENT, filters, criteria));
        }
        return criteria.words().stream()
                .limit(WORDS_TRIED)
                .filter(word -> rareWords.isRare(visibility, word))
                .findFirst()
                .map(rare -> byWord(rare, filters, criteria));
    }

    private static TaskIndex inOrder(TaskFilters filters, Criteria criteria, Order order) {
        if (filters.getInTrash() && order.beginsWith(UPDATED_AT)) {
            return TaskIndex.IN_TRASH;
        }
        if (isInOneProject(filters) && order.beginsWith(POSITION)) {
            return criteria.isInOwnColumn() ? TaskIndex.BY_OWN_COLUMN : TaskIndex.BY_COLUMN;
        }
        if (order.beginsWith(DUE_DATE)) {
            return filters.hasAssigneeId() ? TaskIndex.BY_ASSIGNEES_AND_DUE_DAY : TaskIndex.BY_DUE_DAY;
        }
        if (!filters.hasProjectId()) {
            return filters.getInInbox() ? TaskIndex.BY_PROJECT_AND_AGE : TaskIndex.BY_AGE;
        }
        // The index by priority leaves out the tasks that have none.
        if (order.beginsWith(PRIORITY) && !asksOnlyForTasksWithPriority(filters)) {
            return TaskIndex.BY_PROJECT_AND_AGE;
        }
        return TaskIndex.ofProjectSortedBy(order.firstPath()).orElse(TaskIndex.BY_PROJECT_AND_AGE);
    }

    private static boolean asksOnlyForTasksWithPriority(TaskFilters filters) {
        return filters.hasPriority() && !filters.getPriority().getValuesList().contains(Priority.PRIORITY_NONE);
    }

    /** Along the index that holds the filtered fields, so that few tasks are fetched, or none. */
    private static Scan toCount(TaskFilters filters, Criteria criteria) {
        if (criteria.isInOwnColumn()) {
            return along(TaskIndex.BY_OWN_COLUMN, filters, criteria);
        }
        if (isInOneProject(filters)) {
            // A count that passes through several columns can miss a card that is moved meanwhile, or meet it twice.
            return along(criteria.hasStatus() ? TaskIndex.BY_COLUMN : TaskIndex.BY_PROJECT_AND_AGE, filters, criteria);
        }
        if (filters.hasAssigneeId()) {
            return along(TaskIndex.BY_ASSIGNEES_AND_DUE_DAY, filters, criteria);
        }
        if (!criteria.words().isEmpty() && !filters.getInTrash()) {
            return byWord(criteria.words().get(0), filters, criteria);
        }
        boolean byStatusOrDay = filters.hasStatus() || filters.hasDueFrom() || filters.hasDueTo();
        return along(byStatusOrDay ? TaskIndex.BY_DUE_DAY : TaskIndex.BY_AGE, filters, criteria);
    }

    private static Scan along(TaskIndex index, TaskFilters filters, Criteria criteria) {
        List<Bson> conditions = checkingWords(criteria);
        if (!criteria.hasStatus() && SPLIT_BY_STATUS.contains(index)) {
            // The index holds each status apart. If all four are named, MongoDB reads them side by side, each already
            // in order. Otherwise it would read every task and sort them.
            conditions.add(in(STATUS.path(), ALL_STATUSES));
        }
        return new Scan(and(conditions), index.hint(), onlyProjectId(filters));
    }

    private static Scan byWord(Prefix sought, TaskFilters filters, Criteria criteria) {
        List<Bson> conditions = new ArrayList<>(criteria.conditions());
        criteria.words().forEach(word -> conditions.add(word.equals(sought) ? word.toLookUp() : word.toCheck()));
        return new Scan(and(conditions), TaskIndex.BY_WORD.hint(), onlyProjectId(filters));
    }

    private static List<Bson> checkingWords(Criteria criteria) {
        List<Bson> conditions = new ArrayList<>(criteria.conditions());
        criteria.words().forEach(word -> conditions.add(word.toCheck()));
        return conditions;
    }

    private static boolean isInOneProject(TaskFilters filters) {
        return onlyProjectId(filters) != null;
    }

    private static @Nullable String onlyProjectId(TaskFilters filters) {
        return filters.hasProjectId() ? filters.getProjectId() : filters.getInInbox() ? Visibility.INBOX : null;
    }
}
