package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.or;
import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static dev.tasklane.tasks.task.TaskFields.CREATED_AT;
import static dev.tasklane.tasks.task.TaskFields.SERIAL;

import com.mongodb.client.model.Sorts;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.task.TaskField;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BSONException;
import org.bson.BsonArray;
import org.bson.BsonDocument;
import org.bson.BsonValue;
import org.bson.conversions.Bson;
import org.bson.json.JsonParseException;

/**
 * The order of a list, made total by the id, and the cursors that mark a place in it. A cursor holds the sort values of
 * the last task of a page, so tasks that come or go meanwhile shift nothing.
 */
record Order(List<Key> keys) {
    private static final int MAX_CURSOR = 50_000;
    private static final Pattern PLAIN_VALUES =
            Pattern.compile("\\[(?:(?:-?\\d++|\"(?:[^\"\\\\]++|\\\\.)*+\")(?:, )?){1,12}]}");

    record Key(SortKey by, boolean descending) {
        String path() {
            return by.path();
        }
    }

    static Order of(List<TaskSort> sorts, TaskFilters filters) {
        Map<String, Key> keys = new LinkedHashMap<>();
        boolean descending = false;
        for (TaskSort sort : sorts.isEmpty()
                ? List.of(TaskSort.newBuilder()
                        .setField(TaskSort.Field.FIELD_CREATED_AT)
                        .build())
                : sorts) {
            Key key = new Key(SortKey.of(sort.getField(), filters), sort.getDescending());
            if (keys.putIfAbsent(key.path(), key) == null) {
                descending = key.descending();
            }
        }
        if (keys.containsKey(CREATED_AT.path())) {
            keys.put(SERIAL.path(), new Key(SortKey.of(SERIAL), descending));
        }
        keys.put(SortKey.UNIQUE.path(), new Key(SortKey.UNIQUE, descending));
        return new Order(List.copyOf(keys.values()));
    }

    String firstPath() {
        return keys.get(0).path();
    }

    boolean beginsWith(TaskField<?> field) {
        return firstPath().equals(field.path());
    }

    Bson toSort() {
        return Sorts.orderBy(keys.stream()
                .map(key -> key.descending() ? Sorts.descending(key.path()) : Sorts.ascending(key.path()))
                .toList());
    }

    /** The fields that {@link #cursorAfter} needs. */
    List<TaskField<?>> fieldsOfCursor() {
        return keys.stream().flatMap(key -> key.by().sources().stream()).toList();
    }

    String cursorAfter(Task last) {
        BsonDocument cursor = new BsonDocument(
                name(),
                new BsonArray(
                        keys.stream().map(key -> key.by().value().apply(last)).toList()));
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(cursor.toJson().getBytes(StandardCharsets.UTF_8));
    }

    Bson after(String cursor) {
        List<BsonValue> values = read(cursor);
        List<Bson> ways = new ArrayList<>();
        List<Bson> tied = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            ways.add(and(Stream.concat(
                            tied.stream(),
                            Stream.of(key.descending() ? lt(key.path(), values.get(i)) : gt(key.path(), values.get(i))))
                    .toList()));
            tied.add(eq(key.path(), values.get(i)));
        }
        // Implied by the rest, but this is the part that an index can start from.
        Key first = keys.get(0);
        return and(first.descending() ? lte(first.path(), values.get(0)) : gte(first.path(), values.get(0)), or(ways));
    }

    private List<BsonValue> read(String cursor) {
        try {
            String json = new String(
                    Base64.getUrlDecoder().decode(cursor.length() > MAX_CURSOR ? "" : cursor), StandardCharsets.UTF_8);
            // Checked before parsing: only a flat list of plain values may reach the parser, and from there the query.
            String start = "{\"" + name() + "\": ";
            if (json.startsWith(start)
                    && PLAIN_VALUES.matcher(json.substring(start.length())).matches()) {
                List<BsonValue> values =
                        BsonDocument.parse(json).getArray(name()).getValues();
                if (values.size() == keys.size()) {
                    return values;
                }
            }
            throw badCursor();
        } catch (IllegalArgumentException | JsonParseException | BSONException e) {
            throw badCursor();
        }
    }

    private String name() {
        return keys.stream()
                .map(key -> (key.descending() ? "-" : "") + key.path())
                .collect(Collectors.joining(" "));
    }

    private static TasklaneException badCursor() {
        return invalidInput("after", "The cursor must be a nextCursor from a list with the same sortBy.");
    }
}
