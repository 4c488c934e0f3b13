package dev.tasklane.gateway.live;

import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The projects or members that a feed's tasks refer to, each fetched once until it is said to have changed. */
final class LookupCache<T> {
    private final Function<Set<String>, Uni<Map<String, T>>> fetch;
    private Map<String, Optional<T>> known = new HashMap<>();

    LookupCache(Function<Set<String>, Uni<Map<String, T>>> fetch) {
        this.fetch = fetch;
    }

    /** The empty id, which is how protobuf shows an absent one, refers to nothing. */
    Uni<Optional<T>> get(String id) {
        // Held on to, so that an answer from before `forget` does not count as current.
        Map<String, Optional<T>> current = known;
        if (id.isEmpty() || current.containsKey(id)) {
            return Uni.createFrom().item(current.getOrDefault(id, Optional.empty()));
        }
        return fetch.apply(Set.of(id))
                .map(found -> Optional.ofNullable(found.get(id)))
                .invoke(found -> current.put(id, found));
    }

    void forget() {
        known = new HashMap<>();
    }
}
