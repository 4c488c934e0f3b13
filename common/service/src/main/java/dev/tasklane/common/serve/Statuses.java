package dev.tasklane.common.serve;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.Failures;
import dev.tasklane.common.store.MongoFailures;
import io.grpc.StatusRuntimeException;
import org.jboss.logging.Logger;

/** Decides what the other side of a call learns of a failure. */
final class Statuses {
    private static final Logger LOG = Logger.getLogger(Statuses.class);

    private Statuses() {}

    static StatusRuntimeException of(Throwable failure) {
        return Failures.toStatus(Failures.explain(failure).orElseGet(() -> {
            if (MongoFailures.isOutage(failure)) {
                LOG.warnf("MongoDB is unavailable: %s", failure.getMessage());
                return ErrorCode.UNAVAILABLE.error();
            }
            LOG.error("A call failed", failure);
            return ErrorCode.SOMETHING_WENT_WRONG.error();
        }));
    }
}
