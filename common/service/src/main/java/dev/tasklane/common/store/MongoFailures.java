package dev.tasklane.common.store;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.MongoConnectionPoolClearedException;
import com.mongodb.MongoException;
import com.mongodb.MongoNodeIsRecoveringException;
import com.mongodb.MongoNotPrimaryException;
import com.mongodb.MongoServerUnavailableException;
import com.mongodb.MongoSocketException;
import com.mongodb.MongoTimeoutException;
import com.mongodb.MongoWriteConcernException;

/** Sorts the driver's exceptions into the kinds that callers act on. */
public final class MongoFailures {
    private static final int MAJORITY_NOT_AVAILABLE_YET = 134;
    private static final int LINEARIZABLE_READ_FAILED = 187;

    private MongoFailures() {}

    public static boolean isDuplicateKey(MongoException failure) {
        return ErrorCategory.fromErrorCode(failure.getCode()) == ErrorCategory.DUPLICATE_KEY;
    }

    /** Whether the database was out of reach or between primaries, so that the same request may work later. */
    public static boolean isOutage(Throwable failure) {
        return failure instanceof MongoTimeoutException
                || failure instanceof MongoSocketException
                || failure instanceof MongoNotPrimaryException
                || failure instanceof MongoNodeIsRecoveringException
                || failure instanceof MongoServerUnavailableException
                || failure instanceof MongoConnectionPoolClearedException
                || failure instanceof MongoWriteConcernException
                || (failure instanceof MongoBulkWriteException bulk && bulk.getWriteConcernError() != null)
                || (failure instanceof MongoException mongo
                        && (mongo.getCode() == MAJORITY_NOT_AVAILABLE_YET
                                || mongo.getCode() == LINEARIZABLE_READ_FAILED
                                || mongo.hasErrorLabel(MongoException.TRANSIENT_TRANSACTION_ERROR_LABEL)
                                || mongo.hasErrorLabel("RetryableWriteError")));
    }
}
