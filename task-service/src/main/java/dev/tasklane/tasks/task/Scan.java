package dev.tasklane.tasks.task;

import com.mongodb.client.model.Filters;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Which tasks to read, and along which index. MongoDB would cache its own choice for one size, which is wrong for another.
 *
 * @param onlyProjectId the one project, or the inbox, that the filter allows, if it allows only one
 */
public record Scan(Bson filter, String index, @Nullable String onlyProjectId) {

    public Scan(Bson filter, TaskIndex index) {
        this(filter, index.hint(), null);
    }

    public Scan narrowedBy(Bson condition) {
        return new Scan(Filters.and(filter, condition), index, onlyProjectId);
    }
}
