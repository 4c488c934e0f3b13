package dev.tasklane.tasks.store;

import dev.tasklane.common.error.TasklaneException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Bounds how many streams of one kind are under way, since each holds disk or memory. Neither an organization nor a user,
 * who can have many of those, gets more than a share.
 */
public final class Admission {
    public interface Ticket extends AutoCloseable {
        @Override
        void close();
    }

    private record Holder(String orgId, String userId) {}

    private final List<Holder> holders = new ArrayList<>();
    private final int share;
    private final int inAll;
    private final Supplier<TasklaneException> refusal;

    public Admission(int share, int inAll, Supplier<TasklaneException> refusal) {
        this.share = share;
        this.inAll = inAll;
        this.refusal = refusal;
    }

    public synchronized Ticket enter(String orgId, String userId) {
        Holder holder = new Holder(orgId, userId);
        if (holders.size() >= inAll || hasItsShare(holder, Holder::orgId) || hasItsShare(holder, Holder::userId)) {
            throw refusal.get();
        }
        holders.add(holder);
        return () -> leave(holder);
    }

    private boolean hasItsShare(Holder holder, Function<Holder, String> id) {
        return holders.stream().map(id).filter(id.apply(holder)::equals).count() >= share;
    }

    private synchronized void leave(Holder holder) {
        holders.remove(holder);
    }
}
