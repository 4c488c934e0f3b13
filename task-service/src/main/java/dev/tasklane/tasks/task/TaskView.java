package dev.tasklane.tasks.task;

import com.google.protobuf.Descriptors.FieldDescriptor;
import dev.tasklane.proto.Task;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.codecs.Codec;
import org.bson.codecs.DecoderContext;
import org.bson.conversions.Bson;

/** A task as the API shows it, in a type that a codec can be registered for. */
public record TaskView(Task task) {
    /** Stored fields that no view needs. */
    public static final List<String> INTERNAL = List.of("words", "seen", "activity", "sortName");

    private static final Map<String, String> RENAMED =
            Map.of("dueDate", "due", "recurrence", "series", "remindAt", "reminder");

    /** Where each field of the contract's task is stored. */
    private static final Map<String, String> STORED_AS = Task.getDescriptor().getFields().stream()
            .collect(Collectors.toUnmodifiableMap(
                    FieldDescriptor::getName, field -> RENAMED.getOrDefault(field.getJsonName(), field.getJsonName())));

    static final Codec<TaskView> CODEC = new TaskViewCodec();

    public static final Bson ALL_FIELDS = fields(STORED_AS.keySet(), List.of());

    public static TaskView of(BsonDocument stored) {
        return CODEC.decode(stored.asBsonReader(), DecoderContext.builder().build());
    }

    /**
     * A projection of these fields of the contract, the ids, and these stored fields. It lists what to keep, which
     * MongoDB does several times as fast as leaving fields out.
     */
    public static Bson fields(Collection<String> paths, Collection<String> stored) {
        BsonDocument projection = new BsonDocument("_id", BsonBoolean.FALSE)
                .append("orgId", BsonBoolean.TRUE)
                .append("id", BsonBoolean.TRUE);
        Stream.concat(paths.stream().map(STORED_AS::get).filter(Objects::nonNull), stored.stream())
                .filter(field -> !field.equals("_id"))
                .forEach(field -> projection.put(field, BsonBoolean.TRUE));
        return projection;
    }
}
