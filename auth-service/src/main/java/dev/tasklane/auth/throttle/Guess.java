package dev.tasklane.auth.throttle;

import dev.tasklane.common.caller.Caller;
import java.util.Optional;

/**
 * One try at a password or a code. It is counted before it is checked, so that parallel tries cannot slip past.
 *
 * @param wider an allowance shared with other accounts or browsers, which a right guess does not renew
 */
public record Guess(Throttles.Counter inARow, Optional<Throttles.Counter> wider) {

    /** For someone who is signed in, and whom strangers' guesses therefore must not stop. */
    public static Guess by(Caller caller, Throttles throttles) {
        return new Guess(throttles.counter(Limit.GUESSES, "user " + caller.userId()), Optional.empty());
    }

    public void refuseIfSpent() {
        wider.ifPresent(Throttles.Counter::check);
        inARow.check();
    }

    public void begin() {
        wider.ifPresent(Throttles.Counter::take);
        inARow.take();
    }

    public void wasRight() {
        wider.ifPresent(Throttles.Counter::giveBack);
        inARow.reset();
    }

    /** The password was right and the code is still to come, which must not buy more guesses at the code. */
    public void wasHalfRight() {
        wider.ifPresent(Throttles.Counter::giveBack);
        inARow.giveBack();
    }
}
