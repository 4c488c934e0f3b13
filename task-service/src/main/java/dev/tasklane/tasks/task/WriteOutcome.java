package dev.tasklane.tasks.task;

import com.mongodb.MongoBulkWriteException;
import com.mongodb.MongoWriteException;
import com.mongodb.bulk.BulkWriteError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How one write of a batch fared.
 *
 * @param isCertain whether every write of the batch took effect
 */
record WriteOutcome(boolean isCertain, @Nullable MongoWriteException refusal) {
    /** Runs a bulk write that says how many writes took effect. A refusal of one is no failure of the others. */
    static List<WriteOutcome> each(int writes, IntSupplier bulk) {
        try {
            return Collections.nCopies(writes, new WriteOutcome(bulk.getAsInt() == writes, null));
        } catch (MongoBulkWriteException failed) {
            if (failed.getWriteConcernError() != null) {
                throw failed;
            }
            List<WriteOutcome> results = new ArrayList<>(Collections.nCopies(writes, new WriteOutcome(false, null)));
            for (BulkWriteError error : failed.getWriteErrors()) {
                results.set(
                        error.getIndex(),
                        new WriteOutcome(
                                false,
                                new MongoWriteException(error, failed.getServerAddress(), failed.getErrorLabels())));
            }
            return results;
        }
    }

    WriteOutcome orThrow() {
        if (refusal != null) {
            throw refusal;
        }
        return this;
    }
}
