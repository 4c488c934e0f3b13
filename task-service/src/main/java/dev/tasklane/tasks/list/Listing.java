package dev.tasklane.tasks.list;

import dev.tasklane.proto.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which tasks the database has on a page, together with those of them whose content is at hand. */
final class Listing {
    private final List<Stamp> stamps;
    private final boolean hasMore;
    private final Map<Stamp, Task> atHand = new HashMap<>();

    /** @param stamped the page, of whose tasks only the stamps were read */
    Listing(Rows stamped, List<Task> readEarlier) {
        this.stamps = stamped.tasks().stream().map(Stamp::of).toList();
        this.hasMore = stamped.hasMore();
        add(readEarlier);
    }

    /** Empty while a task is missing. */
    Optional<Rows> rows() {
        return atHand.keySet().containsAll(stamps)
                ? Optional.of(new Rows(stamps.stream().map(atHand::get).toList(), hasMore))
                : Optional.empty();
    }

    /**
     * Reads the missing tasks. Empty if one has changed since it was listed, and so may belong on another page, or if
     * the page has grown so large that it has to end earlier.
     */
    Optional<Rows> completedBy(PageQuery query) {
        add(query.readByIds(stamps.stream()
                .filter(stamp -> !atHand.containsKey(stamp))
                .map(Stamp::id)
                .toList()));
        return rows().filter(rows -> rows.serializedSize() <= PageQuery.MAX_PAGE_BYTES);
    }

    private void add(List<Task> tasks) {
        tasks.forEach(task -> atHand.put(Stamp.of(task), task));
    }
}
