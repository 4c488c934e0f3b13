package dev.tasklane.tasks.task;

import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.ProtocolMessageEnum;
import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.input.ApiNames;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.bson.BsonArray;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonInt32;
import org.bson.BsonInt64;
import org.bson.BsonReader;
import org.bson.BsonString;
import org.bson.BsonType;
import org.bson.BsonValue;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value that fields of a task can have, with its forms in the database, in the contracts and as text.
 *
 * @param fromContract takes what protobuf's reflection gives, and {@code toContract} gives what it takes
 * @param text for the activity and for files
 * @param parse the reverse of {@code text}, for the kinds that are one value
 */
public record ValueType<T>(
        String name,
        Function<BsonReader, T> read,
        Function<T, BsonValue> write,
        Function<Object, T> fromContract,
        Function<T, Object> toContract,
        Function<T, String> text,
        Function<String, T> parse) {

    public static final ValueType<String> TEXT = text("text");

    /** Such as 2027-01-31. */
    public static final ValueType<String> DAY = text("day");

    /** An RRULE of RFC 5545. */
    public static final ValueType<String> RULE = text("rule");

    /** From the IANA database, such as Europe/Berlin. */
    public static final ValueType<String> ZONE = plain(
            "zone",
            String.class,
            BsonReader::readString,
            BsonString::new,
            text -> ZoneId.of(text).getId());

    /** Milliseconds since 1970. */
    public static final ValueType<Long> INSTANT =
            plain("instant", Long.class, BsonReader::readInt64, BsonInt64::new, Long::valueOf);

    static final ValueType<Long> LONG = plain("long", Long.class, BsonReader::readInt64, BsonInt64::new, Long::valueOf);
    static final ValueType<Integer> INTEGER =
            plain("integer", Integer.class, BsonReader::readInt32, BsonInt32::new, Integer::valueOf);
    public static final ValueType<TaskStatus> STATUS =
            constant("status", TaskStatus.values(), TaskStatus.UNRECOGNIZED, TaskStatus::forNumber);
    public static final ValueType<Priority> PRIORITY =
            constant("priority", Priority.values(), Priority.UNRECOGNIZED, Priority::forNumber);
    public static final ValueType<List<String>> TEXTS = listOf("texts", BsonReader::readString, BsonString::new);
    public static final ValueType<List<ChecklistItem>> CHECKLIST =
            listOf("checklist", ValueType::readItem, ValueType::writeItem);

    public static final ValueType<List<Attachment>> ATTACHMENTS =
            listOf("attachments", ValueType::readAttachment, ValueType::writeAttachment);

    private static ValueType<String> text(String name) {
        return plain(name, String.class, BsonReader::readString, BsonString::new, text -> text);
    }

    private static <T> ValueType<T> plain(
            String name,
            Class<T> type,
            Function<BsonReader, T> read,
            Function<T, BsonValue> write,
            Function<String, T> parse) {
        return new ValueType<>(name, read, write, type::cast, value -> value, String::valueOf, parse);
    }

    /** Stored as its number in the contract, which also sorts it. */
    private static <E extends Enum<E> & ProtocolMessageEnum> ValueType<E> constant(
            String name, E[] constants, E unknown, IntFunction<@Nullable E> byNumber) {
        IntFunction<E> orUnknown = number -> Objects.requireNonNullElse(byNumber.apply(number), unknown);
        return new ValueType<>(
                name,
                bson -> orUnknown.apply(bson.readInt32()),
                constant -> new BsonInt32(constant.getNumber()),
                descriptor -> orUnknown.apply(((EnumValueDescriptor) descriptor).getNumber()),
                constant -> constant.getValueDescriptor(),
                ApiNames::of,
                text -> Arrays.stream(constants)
                        .filter(constant -> ApiNames.of(constant).equals(text))
                        .findAny()
                        .orElseThrow(IllegalArgumentException::new));
    }

    @SuppressWarnings("unchecked") // The declaration of a field names its type, and EveryFieldTest tries each.
    private static <E> ValueType<List<E>> listOf(
            String name, Function<BsonReader, E> read, Function<E, BsonValue> write) {
        return new ValueType<>(
                name,
                bson -> readList(bson, read),
                list -> new BsonArray(list.stream().map(write).toList()),
                list -> (List<E>) list,
                list -> list,
                list -> list.stream().map(String::valueOf).collect(Collectors.joining(", ")),
                text -> {
                    throw new UnsupportedOperationException("A list is not one value");
                });
    }

    static <E> List<E> readList(BsonReader bson, Function<BsonReader, E> read) {
        List<E> list = new ArrayList<>();
        bson.readStartArray();
        while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
            list.add(read.apply(bson));
        }
        bson.readEndArray();
        return list;
    }

    private static ChecklistItem readItem(BsonReader bson) {
        ChecklistItem.Builder item = ChecklistItem.newBuilder();
        bson.readStartDocument();
        while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
            switch (bson.readName()) {
                case "id" -> item.setId(bson.readString());
                case "text" -> item.setText(bson.readString());
                case "isDone" -> item.setIsDone(bson.readBoolean());
                default -> bson.skipValue();
            }
        }
        bson.readEndDocument();
        return item.build();
    }

    private static BsonValue writeItem(ChecklistItem item) {
        return new BsonDocument("id", new BsonString(item.getId()))
                .append("text", new BsonString(item.getText()))
                .append("isDone", BsonBoolean.valueOf(item.getIsDone()));
    }

    private static Attachment readAttachment(BsonReader bson) {
        Attachment.Builder file = Attachment.newBuilder();
        bson.readStartDocument();
        while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
            switch (bson.readName()) {
                case "id" -> file.setId(bson.readString());
                case "name" -> file.setName(bson.readString());
                case "size" -> file.setSize(bson.readInt64());
                case "contentType" -> file.setContentType(bson.readString());
                default -> bson.skipValue();
            }
        }
        bson.readEndDocument();
        return file.build();
    }

    private static BsonValue writeAttachment(Attachment file) {
        return new BsonDocument("id", new BsonString(file.getId()))
                .append("name", new BsonString(file.getName()))
                .append("size", new BsonInt64(file.getSize()))
                .append("contentType", new BsonString(file.getContentType()));
    }
}
