package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.ne;
import static com.mongodb.client.model.Filters.nin;
import static com.mongodb.client.model.Filters.or;
import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskDocument.HAS_SUBTASKS;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.COLUMN_ID;
import static dev.tasklane.tasks.task.TaskFields.DESCRIPTION;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.ID;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.NAME;
import static dev.tasklane.tasks.task.TaskFields.NUMBER;
import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;
import static dev.tasklane.tasks.task.TaskFields.PRIORITY;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.START_DATE;
import static dev.tasklane.tasks.task.TaskFields.STATUS;

import com.mongodb.client.model.Filters;
import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.StringFilters;
import dev.tasklane.proto.Strings;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.search.Words;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bson.BsonRegularExpression;
import org.bson.Document;
import org.bson.conversions.Bson;

/** A request's filters as MongoDB conditions. Values are only ever compared, so no text can act as an operator. */
final class Criteria {
    private static final int MAX_VALUES = 1_000;
    private static final int MAX_PATTERN = 1_000;
    private static final int MAX_SEARCH = 500;
    private static final Pattern TASK_NUMBER = Pattern.compile("#\\d{1,15}");
    private static final Pattern OPTIONS = Pattern.compile("[imsx]{0,8}");
    private static final Bson HAS_DUE_DATE = lt(DUE_DATE.path(), TaskFields.NO_DUE_DATE);

    private final List<Bson> conditions = new ArrayList<>();
    private final List<Prefix> words = new ArrayList<>();
    private boolean hasPattern;
    private boolean hasNumber;
    private boolean hasStatus;
    private boolean isInOwnColumn;

    Criteria(Visibility visibility, TaskFilters filters) {
        conditions.add(eq(TaskDocument.IS_IN_TRASH, filters.getInTrash()));
        strings(ID.path(), filters.getId());
        strings(NAME.path(), filters.getName());
        if (namesIds(filters)) {
            conditions.add(Keys.many(
                    visibility.orgId(),
                    filters.getId().hasEq()
                            ? List.of(filters.getId().getEq())
                            : filters.getId().getIn().getValuesList()));
        }
        if (filters.hasProjectId()) {
            // The inbox is stored as the empty id, but is no project.
            conditions.add(
                    filters.getProjectId().isEmpty()
                            ? in(PROJECT_ID.path(), List.of())
                            : eq(PROJECT_ID.path(), filters.getProjectId()));
        }
        if (filters.hasInInbox()) {
            conditions.add(filters.getInInbox() ? eq(PROJECT_ID.path(), "") : gt(PROJECT_ID.path(), ""));
        }
        if (filters.hasStatus()) {
            hasStatus = true;
            conditions.add(in(STATUS.path(), Set.copyOf(filters.getStatus().getValuesValueList())));
        }
        if (filters.hasPriority()) {
            conditions.add(in(PRIORITY.path(), Set.copyOf(filters.getPriority().getValuesValueList())));
        }
        if (filters.hasAssigneeId()) {
            conditions.add(eq(ASSIGNEE_IDS.path(), filters.getAssigneeId()));
        }
        if (filters.hasParentId()) {
            conditions.add(eq(PARENT_ID.path(), filters.getParentId()));
        }
        if (filters.hasColumnId()) {
            column(visibility, filters);
        }
        if (filters.hasNumber()) {
            number(filters.getNumber());
        }
        presence(filters);
        if (filters.hasInArchivedProject()) {
            List<String> archived = visibility.archivedProjectIds();
            if (filters.getInArchivedProject()) {
                conditions.add(in(PROJECT_ID.path(), archived));
            } else if (!archived.isEmpty()) {
                conditions.add(nin(PROJECT_ID.path(), archived));
            }
        }
        if (filters.hasLabels()) {
            conditions.add(in(LABELS.path(), values("labels", filters.getLabels())));
        }
        if (filters.hasDueFrom()) {
            conditions.add(and(gte(DUE_DATE.path(), Limits.day("dueFrom", filters.getDueFrom())), HAS_DUE_DATE));
        }
        if (filters.hasDueTo()) {
            conditions.add(lte(DUE_DATE.path(), Limits.day("dueTo", filters.getDueTo())));
        }
        search(Texts.limited("search", filters.getSearch(), MAX_SEARCH).strip());
    }

    static boolean namesIds(TaskFilters filters) {
        return filters.getId().hasEq() || filters.getId().hasIn();
    }

    List<Bson> conditions() {
        return conditions;
    }

    /** The words searched for, longest first. They are not among {@link #conditions}. */
    List<Prefix> words() {
        return words;
    }

    boolean hasPattern() {
        return hasPattern;
    }

    boolean hasNumber() {
        return hasNumber;
    }

    /** Also through a standard column. */
    boolean hasStatus() {
        return hasStatus;
    }

    boolean isInOwnColumn() {
        return isInOwnColumn;
    }

    /** The filters that ask only whether a task has a value. */
    private void presence(TaskFilters filters) {
        if (filters.hasHasAssignee()) {
            conditions.add(exists(ASSIGNEE_ID.path(), filters.getHasAssignee()));
        }
        if (filters.hasHasStartDate()) {
            conditions.add(exists(START_DATE.path(), filters.getHasStartDate()));
        }
        if (filters.hasHasLabels()) {
            conditions.add(exists(TaskDocument.FIRST_LABEL, filters.getHasLabels()));
        }
        if (filters.hasHasDueDate()) {
            conditions.add(filters.getHasDueDate() ? HAS_DUE_DATE : eq(DUE_DATE.path(), TaskFields.NO_DUE_DATE));
        }
        if (filters.hasHasSubtasks()) {
            conditions.add(filters.getHasSubtasks() ? HAS_SUBTASKS : Filters.not(HAS_SUBTASKS));
        }
    }

    private void number(long number) {
        hasNumber = true;
        conditions.add(eq(NUMBER.path(), number));
    }

    private void column(Visibility visibility, TaskFilters filters) {
        String id = filters.getColumnId();
        Board board = visibility.boardOf(filters.getProjectId());
        StoredColumn column = board.column(id).orElse(null);
        if (column == null || (!filters.hasProjectId() && !filters.getInInbox())) {
            conditions.add(TaskDocument.inColumn(id));
        } else if (column.isStandard()) {
            hasStatus = true;
            conditions.add(eq(STATUS.path(), column.status()));
            // Left out where it can match nothing, since the cards can then be counted without being fetched.
            if (board.columns().stream()
                            .filter(other -> other.status() == column.status())
                            .count()
                    > 1) {
                conditions.add(exists(COLUMN_ID.path(), false));
            }
        } else {
            isInOwnColumn = true;
            conditions.add(eq(COLUMN_ID.path(), id));
        }
    }

    private void search(String text) {
        if (TASK_NUMBER.matcher(text).matches()) {
            number(Long.parseLong(text.substring(1)));
            return;
        }
        Words.asked(text).stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Prefix::new)
                .forEach(words::add);
        if (words.isEmpty() && !text.isEmpty()) {
            // Nothing but punctuation, which the index leaves out.
            String literal = text.codePoints()
                    .mapToObj(character -> "\\x{" + Integer.toHexString(character) + "}")
                    .collect(Collectors.joining());
            conditions.add(or(Filters.regex(NAME.path(), literal), Filters.regex(DESCRIPTION.path(), literal)));
        }
    }

    private void strings(String field, StringFilters filters) {
        if (filters.hasEq()) {
            conditions.add(eq(field, filters.getEq()));
        }
        if (filters.hasNe()) {
            conditions.add(ne(field, filters.getNe()));
        }
        if (filters.hasIn()) {
            conditions.add(in(field, values("in", filters.getIn())));
        }
        if (filters.hasNin()) {
            conditions.add(nin(field, values("nin", filters.getNin())));
        }
        if (!OPTIONS.matcher(filters.getOptions()).matches()) {
            throw invalidInput("options", "The options may be any of i, m, s and x.");
        }
        if (filters.hasRegex()) {
            conditions.add(new Document(field, pattern("regex", filters.getRegex(), filters.getOptions())));
        }
        if (filters.hasNot()) {
            conditions.add(
                    new Document(field, new Document("$not", pattern("not", filters.getNot(), filters.getOptions()))));
        }
    }

    private BsonRegularExpression pattern(String field, String source, String options) {
        hasPattern = true;
        return new BsonRegularExpression(
                Texts.limited(field, source, MAX_PATTERN).replace("\0", "\\x00"), options);
    }

    private static List<String> values(String field, Strings list) {
        if (list.getValuesCount() > MAX_VALUES) {
            throw invalidInput(field, "A filter may list at most 1,000 values.");
        }
        return list.getValuesList();
    }
}
