package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Indexes.ascending;
import static dev.tasklane.tasks.task.TaskDocument.FIRST_LABEL;
import static dev.tasklane.tasks.task.TaskDocument.IS_IN_TRASH;
import static dev.tasklane.tasks.task.TaskDocument.KEY;
import static dev.tasklane.tasks.task.TaskDocument.PROGRESS;
import static dev.tasklane.tasks.task.TaskDocument.SORT_NAME;
import static dev.tasklane.tasks.task.TaskDocument.WORDS;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_IDS;
import static dev.tasklane.tasks.task.TaskFields.COLUMN_ID;
import static dev.tasklane.tasks.task.TaskFields.CREATED_AT;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.LABELS;
import static dev.tasklane.tasks.task.TaskFields.NUMBER;
import static dev.tasklane.tasks.task.TaskFields.ORG_ID;
import static dev.tasklane.tasks.task.TaskFields.PARENT_ID;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PRIORITY;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.SERIAL;
import static dev.tasklane.tasks.task.TaskFields.START_DATE;
import static dev.tasklane.tasks.task.TaskFields.STATUS;
import static dev.tasklane.tasks.task.TaskFields.UPDATED_AT;

import com.mongodb.client.model.IndexModel;
import com.mongodb.client.model.IndexOptions;
import dev.tasklane.proto.Priority;
import dev.tasklane.tasks.project.Visibility;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * The indexes of the tasks. Each costs every write, so there is one for each list that the app shows and no more. Those
 * for lists across projects end in the project, so that a hidden task is passed over without being fetched.
 */
public enum TaskIndex {
    BY_AGE(IS_IN_TRASH, CREATED_AT.path(), SERIAL.path(), KEY, PROJECT_ID.path()),
    BY_PROJECT_AND_AGE(PROJECT_ID.path(), IS_IN_TRASH, CREATED_AT.path(), SERIAL.path(), KEY),
    BY_COLUMN(PROJECT_ID.path(), IS_IN_TRASH, STATUS.path(), POSITION.path(), KEY),
    BY_DUE_DAY(IS_IN_TRASH, STATUS.path(), DUE_DATE.path(), KEY, PROJECT_ID.path()),
    BY_ASSIGNEES_AND_DUE_DAY(ASSIGNEE_IDS.path(), IS_IN_TRASH, STATUS.path(), DUE_DATE.path(), KEY, PROJECT_ID.path()),
    /** For the columns that are not standard ones. */
    BY_OWN_COLUMN(PROJECT_ID.path(), IS_IN_TRASH, COLUMN_ID.path(), POSITION.path(), KEY),
    BY_PARENT(PARENT_ID.path(), IS_IN_TRASH, CREATED_AT.path(), SERIAL.path(), KEY),
    /** This and the next six are for the sorts of a large table. */
    BY_PROJECT_AND_NAME(PROJECT_ID.path(), IS_IN_TRASH, SORT_NAME, KEY),
    BY_PROJECT_AND_NUMBER(PROJECT_ID.path(), IS_IN_TRASH, NUMBER.path(), KEY),
    BY_PROJECT_AND_LAST_CHANGE(PROJECT_ID.path(), IS_IN_TRASH, UPDATED_AT.path(), KEY),
    BY_PROJECT_AND_PRIORITY(PROJECT_ID.path(), IS_IN_TRASH, PRIORITY.path(), KEY),
    BY_PROJECT_AND_START_DAY(PROJECT_ID.path(), IS_IN_TRASH, START_DATE.path(), KEY),
    BY_PROJECT_AND_FIRST_LABEL(PROJECT_ID.path(), IS_IN_TRASH, FIRST_LABEL, KEY),
    BY_PROJECT_AND_PROGRESS(PROJECT_ID.path(), IS_IN_TRASH, PROGRESS, KEY),
    BY_LABEL_AND_PROJECT(LABELS.path(), IS_IN_TRASH, PROJECT_ID.path()),
    BY_NUMBER(NUMBER.path()),
    BY_WORD(WORDS),
    IN_TRASH(UPDATED_AT.path(), KEY),
    /** Holds only the few tasks whose events wait to be relayed. */
    WITH_EVENTS;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> afterOrgId;

    TaskIndex(String... afterOrgId) {
        this.afterOrgId = List.of(afterOrgId);
    }

    public String hint() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The index that holds one project's tasks in the order of that path, if there is one. */
    public static Optional<TaskIndex> ofProjectSortedBy(String path) {
        List<String> start = List.of(PROJECT_ID.path(), IS_IN_TRASH, path);
        return Stream.of(values())
                .filter(index -> Collections.indexOfSubList(index.afterOrgId, start) == 0)
                .findFirst();
    }

    IndexModel model() {
        return new IndexModel(
                ascending(Stream.concat(Stream.of(ORG_ID.path()), afterOrgId.stream())
                        .toList()),
                new IndexOptions().name(hint()).partialFilterExpression(onlyFor()));
    }

    /** The condition that its tasks meet, if it leaves others out. A query must state that too, or one that implies it. */
    private @Nullable Bson onlyFor() {
        return switch (this) {
            case BY_ASSIGNEES_AND_DUE_DAY -> exists(ASSIGNEE_IDS.path());
            case BY_OWN_COLUMN -> exists(COLUMN_ID.path());
            case BY_PARENT -> exists(PARENT_ID.path());
            case BY_PROJECT_AND_PRIORITY -> gt(PRIORITY.path(), Priority.PRIORITY_NONE_VALUE);
            case BY_PROJECT_AND_START_DAY -> exists(START_DATE.path());
            case BY_LABEL_AND_PROJECT, BY_PROJECT_AND_FIRST_LABEL -> exists(FIRST_LABEL);
            case BY_PROJECT_AND_PROGRESS -> TaskDocument.HAS_SUBTASKS;
            case IN_TRASH -> eq(IS_IN_TRASH, true);
            case WITH_EVENTS -> exists(TaskOutbox.EVENT_ID);
            // The inbox has no table.
            case BY_PROJECT_AND_NAME, BY_PROJECT_AND_NUMBER, BY_PROJECT_AND_LAST_CHANGE ->
                gt(PROJECT_ID.path(), Visibility.INBOX);
            case BY_AGE, BY_PROJECT_AND_AGE, BY_COLUMN, BY_DUE_DAY, BY_NUMBER, BY_WORD -> null;
        };
    }
}
