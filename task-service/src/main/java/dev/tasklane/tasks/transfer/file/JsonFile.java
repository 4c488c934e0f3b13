package dev.tasklane.tasks.transfer.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** JSON that is too large to hold, read one value at a time. A path is the keys that lead to a value, joined by dots, and
 * passes through arrays: {@code cards} stands for each card, and the empty one for each element of a file that is an array. */
public final class JsonFile {
    private static final Pattern START = Pattern.compile("\\s*+(```\\w*\\s*+)?(//.*+\\s*+)?(\\[\\s*+)?\\{\\s*+[\"}]");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** After a path, this stands for the end of each object there, whose fields have been read by their own paths. */
    public static final String END = "}";

    private final TextFile file;

    public JsonFile(TextFile file) {
        this.file = file;
    }

    public static boolean begins(String text) {
        return START.matcher(text).lookingAt();
    }

    /** A value's text, tidied. Empty if there is none. */
    public static String text(JsonNode node, String key) {
        return TextFile.tidy(node.path(key).asText(""));
    }

    /** Which of these paths lead anywhere. */
    public Set<String> pathsAmong(String... paths) throws IOException {
        return scan(Map.of(), Set.of(paths));
    }

    /** Gives each reader the values at its path, in the order of the file. */
    public void read(Map<String, Consumer<JsonNode>> readers) throws IOException {
        scan(readers, Set.of());
    }

    private Set<String> scan(Map<String, Consumer<JsonNode>> readers, Set<String> sought) throws IOException {
        RationedReader text = file.open();
        JsonParser json = JSON.createParser(text);
        try (json) {
            Scan scan = new Scan(json, text, readers, sought);
            // The pages of an API's list come as one array after another.
            boolean mayGoOn = true;
            while (json.nextToken() != null) {
                if (!mayGoOn) {
                    throw Unreadable.because("The file holds more than one JSON document. Import them one at a time.");
                }
                mayGoOn = json.isExpectedStartArrayToken();
                scan.walk("");
            }
            return scan.found;
        } catch (JsonProcessingException malformed) {
            throw Unreadable.because(
                    "The file is not valid JSON at line %d. It may be cut off, or have other text around it: export it again.",
                    Objects.requireNonNullElse(malformed.getLocation(), json.currentLocation())
                            .getLineNr());
        }
    }

    private static final class Scan {
        private final JsonParser json;
        private final RationedReader text;
        private final Map<String, Consumer<JsonNode>> readers;
        private final Set<String> sought;
        private final Set<String> found = new HashSet<>();
        /** The paths of the objects that hold something which is wanted. */
        private final Set<String> entered = new HashSet<>(Set.of(""));

        Scan(JsonParser json, RationedReader text, Map<String, Consumer<JsonNode>> readers, Set<String> sought) {
            this.json = json;
            this.text = text;
            this.readers = readers;
            this.sought = sought;
            for (String path : Sets.union(readers.keySet(), sought)) {
                for (int dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
                    entered.add(path.substring(0, dot));
                }
            }
        }

        void walk(String path) throws IOException {
            if (sought.contains(path)) {
                found.add(path);
            }
            Consumer<JsonNode> reader = readers.get(path);
            if (reader == null && !entered.contains(path)) {
                json.skipChildren();
            } else if (json.isExpectedStartArrayToken()) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    walk(path);
                }
            } else if (reader != null) {
                give(reader);
            } else if (json.isExpectedStartObjectToken()) {
                for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                    json.nextToken();
                    walk(path.isEmpty() && !key.isEmpty() ? key : path + "." + key);
                }
                readers.getOrDefault(path + END, unread -> {}).accept(MissingNode.getInstance());
            }
        }

        private void give(Consumer<JsonNode> reader) throws IOException {
            if (json.currentToken() != JsonToken.VALUE_NULL) {
                text.beginEntry(json.currentLocation().getLineNr());
                JsonNode value = JSON.readTree(json);
                text.endEntry();
                reader.accept(value);
            }
        }
    }
}
