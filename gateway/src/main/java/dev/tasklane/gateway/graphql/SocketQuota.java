package dev.tasklane.gateway.graphql;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Bounds how many sockets one user holds on this gateway. */
final class SocketQuota {
    static final int PER_USER = 50;

    private final Map<String, Integer> held = new ConcurrentHashMap<>();
    private final boolean enforced;

    SocketQuota(boolean enforced) {
        this.enforced = enforced;
    }

    /** Counts the socket either way, so {@link #release} must follow either way. */
    boolean take(String userId) {
        return held.merge(userId, 1, Integer::sum) <= PER_USER || !enforced;
    }

    void release(String userId) {
        held.computeIfPresent(userId, (same, count) -> count == 1 ? null : count - 1);
    }
}
