package dev.tasklane.tasks.people;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import io.grpc.Context;
import java.time.Duration;

/**
 * For work that outlasts its access token. The gateway cancels the call when it hears that access has ended. Membership
 * is checked here as well, since a gateway can be cut off, and nothing may be written after an account's erasure.
 */
public final class OngoingAccess {
    /** Well within the two seconds that an erasure waits. */
    private static final Duration ASK_EVERY = Duration.ofMillis(250);

    private final Context call = Context.current();
    private final People people;
    private final Caller caller;
    private long askAgainAt = System.nanoTime();

    /** To be made on the thread that serves the call. */
    public OngoingAccess(People people, Caller caller) {
        this.people = people;
        this.caller = caller;
    }

    public synchronized void require() {
        if (call.isCancelled()) {
            throw ErrorCode.UNAVAILABLE.error();
        }
        long now = System.nanoTime();
        if (now - askAgainAt >= 0) {
            if (people.withAccess(caller.orgId(), caller.userId()).isEmpty()) {
                throw ErrorCode.FORBIDDEN.error("You are no longer a member of this organization.");
            }
            askAgainAt = now + ASK_EVERY.toNanos();
        }
    }
}
