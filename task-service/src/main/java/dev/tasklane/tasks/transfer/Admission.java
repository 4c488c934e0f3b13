package dev.tasklane.tasks.transfer;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.TasklaneException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Bounds the transfers that are under way, since each holds disk or memory. Neither an organization nor a user, who can
 * have many of those, gets more than a share.
 */
final class Admission {
    static final int MAX_PER_ORGANIZATION_OR_USER = 4;
    private static final int MAX_IN_ALL = 16;

    interface Ticket extends AutoCloseable {
        @Override
        void close();
    }

    private final List<Caller> callers = new ArrayList<>();

    synchronized Ticket enter(Caller caller) {
        if (callers.size() >= MAX_IN_ALL || hasItsShare(caller, Caller::orgId) || hasItsShare(caller, Caller::userId)) {
            throw TasklaneException.rateLimited(
                    "Too many imports or exports are under way. Try again when one has finished.",
                    Duration.ofSeconds(5));
        }
        callers.add(caller);
        return () -> leave(caller);
    }

    private boolean hasItsShare(Caller caller, Function<Caller, String> id) {
        return callers.stream().map(id).filter(id.apply(caller)::equals).count() >= MAX_PER_ORGANIZATION_OR_USER;
    }

    private synchronized void leave(Caller caller) {
        callers.remove(caller);
    }
}
