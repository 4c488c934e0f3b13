package dev.tasklane.tasks.transfer.intake;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.Lists;
import dev.tasklane.tasks.edit.TaskTrees;
import dev.tasklane.tasks.transfer.draft.Entry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Tasks of a file that have the same parent, no more than fit one transaction. All are named by their keys. */
record Siblings(String parentKey, List<String> keys) {
    /** One list for each tree, in the order of the file. No two trees have a task in common. */
    static List<List<Siblings>> byTree(Map<String, String> parentKeys) {
        return List.copyOf(parentKeys.entrySet().stream()
                .collect(groupingBy(Map.Entry::getValue, LinkedHashMap::new, mapping(Map.Entry::getKey, toList())))
                .entrySet()
                .stream()
                .flatMap(family -> Lists.partition(family.getValue(), TaskTrees.SIBLINGS_AT_ONCE).stream()
                        .map(some -> new Siblings(family.getKey(), some)))
                .collect(groupingBy(siblings -> siblings.topKey(parentKeys), LinkedHashMap::new, toList()))
                .values());
    }

    Stream<Siblings> oneByOne() {
        return keys.stream().map(key -> new Siblings(parentKey, List.of(key)));
    }

    /** The same empty key for all that are in a cycle or far too deep. */
    private String topKey(Map<String, String> parentKeys) {
        return Stream.iterate(parentKey, Objects::nonNull, parentKeys::get)
                .limit(Entry.MAX_DEPTH)
                .filter(key -> !parentKeys.containsKey(key))
                .findFirst()
                .orElse("");
    }
}
