package dev.tasklane.tasks.store;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.InsertManyOptions;
import java.util.List;

/** Inserts for imports, which may overlap or be run again. */
public final class Inserts {

    private Inserts() {}

    /** Passes over documents that are there already, and says how many were not. */
    public static <T> int missing(MongoCollection<T> collection, List<T> documents) {
        if (documents.isEmpty()) {
            return 0;
        }
        try {
            collection.insertMany(documents, new InsertManyOptions().ordered(false));
            return documents.size();
        } catch (MongoBulkWriteException failure) {
            if (failure.getWriteConcernError() != null
                    || !failure.getWriteErrors().stream()
                            .allMatch(error -> error.getCategory() == ErrorCategory.DUPLICATE_KEY)) {
                throw failure;
            }
            return failure.getWriteResult().getInsertedCount();
        }
    }
}
