package dev.tasklane.tasks.transfer.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A JSON object that is too large to hold, read one element of its arrays at a time. */
public final class JsonFile {
    private static final Pattern START = Pattern.compile("\\s*+(```\\w*\\s*+)?(//.*+\\s*+)?(\\[\\s*+)?\\{\\s*+[\"}]");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final TextFile file;

    public JsonFile(TextFile file) {
        this.file = file;
    }

    public static boolean begins(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Which of these keys the object has. */
    public Set<String> keysAmong(String... keys) throws IOException {
        return scan(Map.of(), Set.of(keys));
    }

    /** Gives each reader the elements of the array under its key, or the value if it is no array. */
    public void read(Map<String, Consumer<JsonNode>> readers) throws IOException {
        scan(readers, Set.of());
    }

    private Set<String> scan(Map<String, Consumer<JsonNode>> readers, Set<String> sought) throws IOException {
        Set<String> found = new HashSet<>();
        RationedReader text = file.open();
        JsonParser json = JSON.createParser(text);
        try (json) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return found;
            }
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (sought.contains(key)) {
                    found.add(key);
                }
                Consumer<JsonNode> reader = readers.get(key);
                boolean isArray = json.nextToken() == JsonToken.START_ARRAY;
                if (reader == null) {
                    json.skipChildren();
                } else if (isArray) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        give(json, text, reader);
                    }
                } else {
                    give(json, text, reader);
                }
            }
            if (json.nextToken() != null) {
                throw Unreadable.because("The file holds more than one JSON document. Import them one at a time.");
            }
            return found;
        } catch (JsonProcessingException malformed) {
            throw Unreadable.because(
                    "The file is not valid JSON at line %d. It may be cut off, or have other text around it: export it again.",
                    Objects.requireNonNullElse(malformed.getLocation(), json.currentLocation())
                            .getLineNr());
        }
    }

    private static void give(JsonParser json, RationedReader text, Consumer<JsonNode> reader) throws IOException {
        if (json.currentToken() != JsonToken.VALUE_NULL) {
            text.beginEntry(json.currentLocation().getLineNr());
            JsonNode value = JSON.readTree(json);
            text.endEntry();
            reader.accept(value);
        }
    }
}
