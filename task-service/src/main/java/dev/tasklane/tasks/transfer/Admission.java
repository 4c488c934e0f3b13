package dev.tasklane.tasks.transfer;

import dev.tasklane.common.error.TasklaneException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Bounds the transfers that are under way, in all and for each organization, since each holds disk or memory. */
final class Admission {
    static final int MAX_PER_ORGANIZATION = 4;
    private static final int MAX_IN_ALL = 16;

    interface Ticket extends AutoCloseable {
        @Override
        void close();
    }

    private final List<String> orgIds = new ArrayList<>();

    synchronized Ticket enter(String orgId) {
        if (orgIds.size() >= MAX_IN_ALL || Collections.frequency(orgIds, orgId) >= MAX_PER_ORGANIZATION) {
            throw TasklaneException.rateLimited(
                    "Too many imports or exports are under way. Try again when one has finished.",
                    Duration.ofSeconds(5));
        }
        orgIds.add(orgId);
        return () -> leave(orgId);
    }

    private synchronized void leave(String orgId) {
        orgIds.remove(orgId);
    }
}
