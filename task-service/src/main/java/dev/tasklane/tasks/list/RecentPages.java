package dev.tasklane.tasks.list;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Task;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the tasks that recent requests were answered with, since teammates open the same boards. They may be out of
 * date, or hidden from the next caller, so only a {@link Listing} may use them.
 */
// For a native image: Caffeine finds its weighted cache by name.
@RegisterForReflection(classNames = "com.github.benmanes.caffeine.cache.SSMW")
@Singleton
class RecentPages {
    /**
     * New pages may fill the cache once in this time. A kept page outlives the young generation, so keeping every page
     * of a busy replica would fill the heap with garbage that only a full collection frees.
     */
    private static final Duration TURNOVER = Duration.ofMinutes(1);

    /** Small enough to be sent to any number of callers at once. */
    private static final int MAX_PAGE_BYTES = 256 << 10;

    /** About what a task or a request takes on the heap, besides its values. */
    private static final int HEAP_BYTES_OF_A_MESSAGE = 1_000;

    private record Key(String orgId, ListTasksRequest request) {}

    private final long maxHeapBytes = Runtime.getRuntime().maxMemory() / 64;

    private final Cache<Key, Rows> pages = Caffeine.newBuilder()
            .maximumWeight(maxHeapBytes)
            .weigher(RecentPages::heapBytesOf)
            .executor(Runnable::run)
            .build();

    private final Clock clock;
    private long turnoverNumber;
    private long heapBytesAddedInTurnover;

    RecentPages(Clock clock) {
        this.clock = clock;
    }

    Optional<List<Task>> tasksOf(String orgId, ListTasksRequest request) {
        return Optional.ofNullable(pages.getIfPresent(new Key(orgId, request))).map(Rows::tasks);
    }

    void keep(PageQuery query, Rows rows) {
        Key key = new Key(query.visibility().orgId(), query.request());
        // A pattern has time for only one read.
        if (rows.tasks().isEmpty()
                || rows.serializedSize() > MAX_PAGE_BYTES
                || query.plan().hasPattern()) {
            pages.invalidate(key);
        } else if (pages.asMap().containsKey(key) || mayAdd(heapBytesOf(key, rows))) {
            pages.put(key, rows);
        }
    }

    private synchronized boolean mayAdd(int heapBytes) {
        long current = clock.millis() / TURNOVER.toMillis();
        if (current != turnoverNumber) {
            turnoverNumber = current;
            heapBytesAddedInTurnover = 0;
        }
        heapBytesAddedInTurnover += heapBytes;
        return heapBytesAddedInTurnover <= maxHeapBytes;
    }

    private static int heapBytesOf(Key key, Rows rows) {
        return key.request().getSerializedSize()
                + rows.serializedSize()
                + (1 + rows.tasks().size()) * HEAP_BYTES_OF_A_MESSAGE;
    }
}
