package dev.tasklane.common.store;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds documents by their ids. Lookups that come at the same time share one query, as {@link Batcher} describes. */
public final class BatchedLookup<T> {
    private final Batcher<Collection<String>, Map<String, T>> batcher;

    /** @param query finds the documents that have these ids */
    public BatchedLookup(Function<Set<String>, List<T>> query, Function<T, String> idOf) {
        this.batcher = new Batcher<>(lookups -> {
            Set<String> ids = lookups.stream().flatMap(Collection::stream).collect(Collectors.toSet());
            Map<String, T> found = query.apply(ids).stream().collect(Collectors.toMap(idOf, document -> document));
            return Collections.nCopies(lookups.size(), found);
        });
    }

    /** Those that exist, each once. */
    public List<T> find(Collection<String> ids) {
        Map<String, T> found = batcher.call(ids);
        return ids.stream().distinct().map(found::get).filter(Objects::nonNull).toList();
    }
}
