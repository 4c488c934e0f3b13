package dev.tasklane.tasks.list;

import dev.tasklane.tasks.task.Scan;
import java.time.Duration;

/** How a list is read. A count needs no order, so another index may serve it better than the page's. */
record Plan(Scan page, Scan count, Order order, boolean hasPattern) {
    /** The page and the count together stay under two seconds. */
    private static final Duration PATTERN_TIME_LIMIT = Duration.ofMillis(900);

    private static final Duration TIME_LIMIT = Duration.ofSeconds(7);

    /** For each command. */
    Duration timeLimit() {
        return hasPattern ? PATTERN_TIME_LIMIT : TIME_LIMIT;
    }
}
