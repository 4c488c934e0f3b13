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
import static dev.tasklane.tasks.task.TaskFields.DUE_DATE;
import static dev.tasklane.tasks.task.TaskFields.ID;
import static dev.tasklane.tasks.task.TaskFields.NAME;
import static dev.tasklane.tasks.task.TaskFields.POSITION;
import static dev.tasklane.tasks.task.TaskFields.PRIORITY;
import static dev.tasklane.tasks.task.TaskFields.SERIAL;
import static dev.tasklane.tasks.task.TaskFields.UPDATED_AT;

import com.mongodb.client.model.Sorts;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskDocument;
import dev.tasklane.tasks.task.TaskField;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BSONException;
import org.bson.BsonArray;
import org.bson.BsonDocument;
import org.bson.BsonString;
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
            Pattern.compile("\\[(?:(?:-?\\d++|\"(?:[^\"\\\\]++|\\\\.)*+\")(?:, )?){1,8}]}");

    /** @param source the field that the stored value at {@code field} is, or follows from */
    record Key(String field, TaskField<?> source, boolean descending, Function<Task, BsonValue> value) {
        static Key of(TaskField<?> field, boolean descending) {
            return new Key(field.path(), field, descending, task -> Objects.requireNonNull(field.storedIn(task)));
        }
    }

    static Order of(List<TaskSort> sorts) {
        Map<String, Key> keys = new LinkedHashMap<>();
        boolean descending = false;
        for (TaskSort sort : sorts.isEmpty()
                ? List.of(TaskSort.newBuilder()
                        .setField(TaskSort.Field.FIELD_CREATED_AT)
                        .build())
                : sorts) {
            Key key = key(sort);
            if (keys.putIfAbsent(key.field(), key) == null) {
                descending = key.descending();
            }
        }
        if (keys.containsKey(CREATED_AT.path())) {
            keys.put(SERIAL.path(), Key.of(SERIAL, descending));
        }
        keys.put(
                TaskDocument.KEY,
                new Key(
                        TaskDocument.KEY,
                        ID,
                        descending,
                        task -> new BsonString(Keys.of(task.getOrgId(), task.getId()))));
        return new Order(List.copyOf(keys.values()));
    }

    boolean beginsWith(TaskField<?> field) {
        return keys.get(0).source().equals(field);
    }

    Bson toSort() {
        return Sorts.orderBy(keys.stream()
                .map(key -> key.descending() ? Sorts.descending(key.field()) : Sorts.ascending(key.field()))
                .toList());
    }

    /** The fields that {@link #cursorAfter} needs. */
    List<TaskField<?>> fieldsOfCursor() {
        return keys.stream().<TaskField<?>>map(Key::source).toList();
    }

    String cursorAfter(Task last) {
        BsonDocument cursor = new BsonDocument(
                name(),
                new BsonArray(keys.stream().map(key -> key.value().apply(last)).toList()));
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
                            Stream.of(
                                    key.descending() ? lt(key.field(), values.get(i)) : gt(key.field(), values.get(i))))
                    .toList()));
            tied.add(eq(key.field(), values.get(i)));
        }
        // Implied by the rest, but this is the part that an index can start from.
        Key first = keys.get(0);
        return and(
                first.descending() ? lte(first.field(), values.get(0)) : gte(first.field(), values.get(0)), or(ways));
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
                .map(key -> (key.descending() ? "-" : "") + key.field())
                .collect(Collectors.joining(" "));
    }

    private static TasklaneException badCursor() {
        return invalidInput("after", "The cursor must be a nextCursor from a list with the same sortBy.");
    }

    private static Key key(TaskSort sort) {
        boolean descending = sort.getDescending();
        return switch (sort.getField()) {
            case FIELD_NAME ->
                new Key(
                        TaskDocument.SORT_NAME,
                        NAME,
                        descending,
                        task -> new BsonString(TaskDocument.sortName(task.getName())));
            case FIELD_CREATED_AT -> Key.of(CREATED_AT, descending);
            case FIELD_UPDATED_AT -> Key.of(UPDATED_AT, descending);
            case FIELD_POSITION -> Key.of(POSITION, descending);
            case FIELD_DUE_DATE -> Key.of(DUE_DATE, descending);
            case FIELD_PRIORITY -> Key.of(PRIORITY, descending);
            case FIELD_UNSPECIFIED, UNRECOGNIZED -> throw invalidInput("sortBy", "Each sort needs a known field.");
        };
    }
}
