package dev.tasklane.tasks.task;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.exists;
import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.client.model.IndexModel;
import com.mongodb.client.model.IndexOptions;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The indexes of the tasks. Each costs every write, so there is one for each list that the app shows and no more. */
public enum TaskIndex {
    BY_AGE("trashed", "createdAt", "serial", "_id"),
    BY_PROJECT_AND_AGE("projectId", "trashed", "createdAt", "serial", "_id"),
    BY_COLUMN("projectId", "trashed", "status", "position", "_id"),
    BY_DUE_DATE("trashed", "status", "due", "_id"),
    BY_ASSIGNEE("assigneeId", "trashed", "status", "due", "_id"),
    BY_WORD("words"),
    IN_TRASH("updatedAt", "_id");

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
        if (this == BY_ASSIGNEE) {
            options.partialFilterExpression(exists("assigneeId"));
        } else if (this == IN_TRASH) {
            options.partialFilterExpression(eq("trashed", true));
        }
        return new IndexModel(
                ascending(Stream.concat(Stream.of("orgId"), afterOrgId.stream()).toList()), options);
    }
}
