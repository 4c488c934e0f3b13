package dev.tasklane.tasks.list;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;
import static com.mongodb.client.model.Filters.or;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.mongodb.client.model.Sorts;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskView;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BSONException;
import org.bson.BsonArray;
import org.bson.BsonDocument;
import org.bson.BsonInt64;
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

    record Key(String field, boolean descending, Function<TaskView, BsonValue> value) {}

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
        if (keys.containsKey("createdAt")) {
            keys.put(
                    "serial",
                    new Key(
                            "serial",
                            descending,
                            view -> new BsonInt64(view.task().getSerial())));
        }
        keys.put(
                "_id",
                new Key(
                        "_id",
                        descending,
                        view -> new BsonString(
                                Keys.of(view.task().getOrgId(), view.task().getId()))));
        return new Order(List.copyOf(keys.values()));
    }

    boolean beginsWith(String field) {
        return keys.get(0).field().equals(field);
    }

    Bson toSort() {
        return Sorts.orderBy(keys.stream()
                .map(key -> key.descending() ? Sorts.descending(key.field()) : Sorts.ascending(key.field()))
                .toList());
    }

    /** The stored fields that {@link #cursorAfter} needs in its view. */
    List<String> fieldsOfCursor() {
        return keys.stream()
                .map(key -> key.field().equals("sortName") ? "name" : key.field())
                .toList();
    }

    String cursorAfter(TaskView last) {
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
                        "sortName",
                        descending,
                        view -> new BsonString(StoredTask.sortName(view.task().getName())));
            case FIELD_CREATED_AT ->
                new Key(
                        "createdAt",
                        descending,
                        view -> new BsonInt64(view.task().getCreatedAt()));
            case FIELD_UPDATED_AT ->
                new Key(
                        "updatedAt",
                        descending,
                        view -> new BsonInt64(view.task().getUpdatedAt()));
            case FIELD_POSITION ->
                new Key(
                        "position",
                        descending,
                        view -> new BsonString(view.task().getPosition()));
            case FIELD_DUE_DATE ->
                new Key(
                        "due",
                        descending,
                        view -> new BsonString(
                                view.task().hasDueDate() ? view.task().getDueDate() : StoredTask.NO_DUE_DATE));
            case FIELD_PRIORITY ->
                new Key(
                        "priority",
                        descending,
                        view -> new BsonInt64(view.task().getPriorityValue()));
            case FIELD_UNSPECIFIED, UNRECOGNIZED -> throw invalidInput("sortBy", "Each sort needs a known field.");
        };
    }
}
