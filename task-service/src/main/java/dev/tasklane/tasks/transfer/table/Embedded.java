package dev.tasklane.tasks.transfer.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.TextFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What other tools put into a cell besides plain text: placeholders, JSON, lists in brackets and links to their own pages. */
public final class Embedded {
    private static final Set<String> PLACEHOLDERS =
            Set.of("[]", "{}", "[ ]", "null", "NULL", "undefined", "NaN", "nan", "#N/A", "[object Object]");
    /** Jira's ids of accounts. */
    private static final Pattern ACCOUNT_ID = Pattern.compile("\\d{5,6}:[\\p{XDigit}-]{4,36}|\\p{XDigit}{24}");
    /** Notion follows the name of a related page with where that page is. */
    private static final Pattern PAGE_LINK = Pattern.compile(
            " \\((?:https://(?:www\\.)?notion\\.so/\\S{1,2000}?|\\S{1,2000}?\\.(?:md|html|csv))\\)(?=, |$)");

    private static final List<String> TEXT_KEYS =
            List.of("text", "name", "title", "label", "body", "content", "email", "username");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Embedded() {}

    public static String withoutPlaceholder(String cell) {
        return PLACEHOLDERS.contains(cell) ? "" : cell;
    }

    public static boolean hasPageLinks(String cell) {
        return PAGE_LINK.matcher(cell).find();
    }

    public static String withoutPageLinks(String cell) {
        return PAGE_LINK.matcher(cell).replaceAll("");
    }

    /** The names of the pages, which may have commas of their own. */
    public static List<String> pageNames(String cell) {
        return PAGE_LINK
                .splitAsStream(cell)
                .map(name -> name.replaceFirst("^, ", ""))
                .toList();
    }

    static boolean isMachineData(String cell) {
        return ACCOUNT_ID.matcher(cell).matches()
                || json(cell)
                        .filter(json -> json.isObject() || json.path(0).isContainerNode())
                        .isPresent();
    }

    /** The array or object, if that is all that the cell holds. */
    public static Optional<JsonNode> json(String cell) {
        if (!cell.startsWith("[") && !cell.startsWith("{")) {
            return Optional.empty();
        }
        try {
            return Optional.of(JSON.readTree(cell));
        } catch (JsonProcessingException plainText) {
            return Optional.empty();
        }
    }

    /** The things in a JSON value: an array's elements, an object that has a text, or else what the object's arrays hold. */
    public static List<JsonNode> elementsOf(JsonNode json) {
        return json.isObject() && !textOf(json).isEmpty()
                ? List.of(json)
                : json.valueStream()
                        .flatMap(value -> value.isArray() ? value.valueStream() : Stream.of(value))
                        .toList();
    }

    public static String textOf(JsonNode element) {
        return element.isValueNode() ? TextFile.tidy(element.asText("")) : firstOf(element, TEXT_KEYS);
    }

    public static String firstOf(JsonNode element, List<String> keys) {
        return keys.stream()
                .map(key -> JsonFile.text(element, key))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The values of a list in JSON or in bare brackets. Empty if the cell is neither. */
    public static Optional<List<String>> list(String cell) {
        return json(cell)
                .map(json -> elementsOf(json).stream().map(Embedded::textOf).toList())
                .or(() -> Optional.of(cell)
                        .filter(text -> text.lastIndexOf('[') == 0 && text.indexOf(']') == text.length() - 1)
                        .map(text -> Cells.labels(text.substring(1, text.length() - 1))))
                .map(values -> values.stream()
                        .filter(value -> !withoutPlaceholder(value).isEmpty())
                        .toList());
    }
}
