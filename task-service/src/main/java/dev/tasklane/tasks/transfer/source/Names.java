package dev.tasklane.tasks.transfer.source;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.HashMap;
import java.util.Map;

/** What the ids in a file stand for. Its tasks name their lists, labels and people only by id. */
class Names {
    private static final int MAX_NAMES = 20_000;

    record Named(String name, double position, boolean isClosed, String color) {
        static Named of(String name) {
            return new Named(name, 0, false, "");
        }
    }

    private static final Named UNKNOWN = new Named("", Double.MAX_VALUE, false, "");

    private final Map<String, Named> byId = new HashMap<>();

    Named find(String kind, JsonNode id) {
        return byId.getOrDefault(key(kind, id.asText("")), UNKNOWN);
    }

    void add(String kind, JsonNode id, Named named) {
        if (byId.size() >= MAX_NAMES) {
            throw Unreadable.because(
                    "The board has more than the limit of %,d lists, labels, members and fields.", MAX_NAMES);
        }
        byId.put(
                key(kind, id.asText("")),
                new Named(
                        Lines.fit(named.name(), Limits.MAX_NAME),
                        named.position(),
                        named.isClosed(),
                        Lines.fit(named.color(), Limits.MAX_LABEL)));
    }

    private static String key(String kind, String id) {
        return Keys.derived(kind, Vocabulary.bare(id));
    }
}
