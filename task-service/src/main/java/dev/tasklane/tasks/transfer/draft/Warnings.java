package dev.tasklane.tasks.transfer.draft;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the user should know about an import. Each kind is said once, with a few examples, however large the file. */
public final class Warnings {
    private static final int MAX_EXAMPLES = 8;
    private static final int EXAMPLE_LENGTH = 60;

    private final Map<String, Set<String>> examplesByKind = new LinkedHashMap<>();

    /** The kind is a sentence without its full stop. */
    public void add(String kind) {
        examplesByKind.putIfAbsent(kind, new LinkedHashSet<>());
    }

    public void add(String kind, String example) {
        Set<String> examples = examplesByKind.computeIfAbsent(kind, first -> new LinkedHashSet<>());
        if (examples.size() <= MAX_EXAMPLES) {
            examples.add("“" + Lines.fit(example, EXAMPLE_LENGTH) + "”");
        }
    }

    public List<String> sentences() {
        return examplesByKind.entrySet().stream()
                .map(kind -> kind.getKey() + list(kind.getValue()) + ".")
                .toList();
    }

    private static String list(Set<String> examples) {
        return examples.isEmpty()
                ? ""
                : examples.stream()
                        .limit(MAX_EXAMPLES)
                        .collect(Collectors.joining(", ", ": ", examples.size() > MAX_EXAMPLES ? " and more" : ""));
    }
}
