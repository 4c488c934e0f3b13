package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Indexes.ascending;
import static dev.tasklane.tasks.task.TaskDocument.IS_IN_TRASH;
import static dev.tasklane.tasks.task.TaskDocument.KEY;
import static dev.tasklane.tasks.task.TaskDocument.WORDS;
import static dev.tasklane.tasks.task.TaskFields.ASSIGNEE_ID;
import static dev.tasklane.tasks.task.TaskFields.CREATED_AT;
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.ORG_ID;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PROJECT_ID;
import static dev.tasklane.tasks.task.TaskFields.SERIAL;
import static dev.tasklane.tasks.task.TaskFields.STATUS;
import static dev.tasklane.tasks.task.TaskFields.UPDATED_AT;

import com.mongodb.client.model.IndexModel;
import com.mongodb.client.model.IndexOptions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The indexes of the tasks. Each costs every write, so there is one for each list that the app shows and no more. Those
 * for lists across projects end in the project, so that a hidden task is passed over without being fetched.
 */
public enum TaskIndex {
    BY_AGE(IS_IN_TRASH, CREATED_AT.path(), SERIAL.path(), KEY, PROJECT_ID.path()),
    BY_PROJECT_AND_AGE(PROJECT_ID.path(), IS_IN_TRASH, CREATED_AT.path(), SERIAL.path(), KEY),
    BY_COLUMN(PROJECT_ID.path(), IS_IN_TRASH, STATUS.path(), POSITION.path(), KEY),
    BY_DUE_DAY(IS_IN_TRASH, STATUS.path(), DUE_DATE.path(), KEY, PROJECT_ID.path()),
    BY_ASSIGNEE_AND_DUE_DAY(ASSIGNEE_ID.path(), IS_IN_TRASH, STATUS.path(), DUE_DATE.path(), KEY, PROJECT_ID.path()),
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

    IndexModel model() {
        IndexOptions options = new IndexOptions().name(hint());
        if (this == BY_ASSIGNEE_AND_DUE_DAY) {
            options.partialFilterExpression(exists(ASSIGNEE_ID.path()));
        } else if (this == WITH_EVENTS) {
            options.partialFilterExpression(exists(TaskOutbox.EVENT_ID));
        } else if (this == IN_TRASH) {
            options.partialFilterExpression(eq(IS_IN_TRASH, true));
        }
        return new IndexModel(
                ascending(Stream.concat(Stream.of(ORG_ID.path()), afterOrgId.stream())
                        .toList()),
                options);
    }
}
