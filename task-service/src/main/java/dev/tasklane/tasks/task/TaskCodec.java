package dev.tasklane.tasks.task;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.store.Keys;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.bson.BsonArray;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonDocumentWrapper;
import org.bson.BsonInt32;
import org.bson.BsonInt64;
import org.bson.BsonReader;
import org.bson.BsonString;
import org.bson.BsonType;
import org.bson.BsonWriter;
import org.bson.codecs.Codec;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.EncoderContext;
import org.bson.codecs.configuration.CodecProvider;
import org.bson.codecs.configuration.CodecRegistry;
import org.jspecify.annotations.Nullable;

/** Reads and writes a {@link StoredTask}. It reads straight from BSON, since pages of tasks are most of what is sent. */
final class TaskCodec implements Codec<StoredTask> {
    private static final Map<String, TaskField<?>> FIELDS_BY_PATH = Maps.uniqueIndex(TaskFields.ALL, TaskField::path);

    @Singleton
    public static class Provider implements CodecProvider {
        @Override
        @SuppressWarnings("unchecked") // T is StoredTask there.
        public <T> @Nullable Codec<T> get(Class<T> type, CodecRegistry registry) {
            return type == StoredTask.class ? (Codec<T>) new TaskCodec(registry) : null;
        }
    }

    private final Codec<ActivityEntry> entries;
    private final Codec<BsonDocument> documents;
    private final CodecRegistry registry;

    private TaskCodec(CodecRegistry registry) {
        this.registry = registry;
        this.entries = registry.get(ActivityEntry.class);
        this.documents = registry.get(BsonDocument.class);
    }

    @Override
    public void encode(BsonWriter writer, StoredTask task, EncoderContext context) {
        BsonDocument document = new BsonDocument(TaskDocument.KEY, new BsonString(Keys.of(task.orgId(), task.id())));
        document.putAll(TaskDocument.values(task));
        document.putAll(TaskDocument.searchKeys(task));
        document.append(TaskDocument.IMPORTED, BsonBoolean.valueOf(task.imported()))
                .append(
                        TaskDocument.SEEN,
                        new BsonArray(task.seen().stream().map(BsonInt64::new).toList()))
                .append(
                        TaskDocument.ACTIVITY,
                        new BsonArray(task.activity().stream()
                                .map(entry -> BsonDocumentWrapper.asBsonDocument(entry, registry))
                                .toList()))
                .append(TaskDocument.OLDER_ACTIVITY, new BsonInt32(task.olderActivity()));
        documents.encode(writer, document, context);
    }

    @Override
    public StoredTask decode(BsonReader bson, DecoderContext context) {
        Reading reading = new Reading(context);
        reading.readDocument(bson, "");
        return reading.result();
    }

    @Override
    public Class<StoredTask> getEncoderClass() {
        return StoredTask.class;
    }

    private final class Reading {
        private final Task.Builder task = Task.newBuilder();
        private final DecoderContext context;
        private String createdBy = "";
        private @Nullable String seriesStart;
        private @Nullable String reminderSetBy;
        private boolean hasSuccessor;
        private boolean imported;
        private boolean hasWatchers;
        private List<Long> seen = List.of();
        private List<ActivityEntry> activity = List.of();
        private int olderActivity;
        private List<String> commentWords = List.of();

        Reading(DecoderContext context) {
            this.context = context;
        }

        void readDocument(BsonReader bson, String prefix) {
            bson.readStartDocument();
            while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
                String path = prefix.isEmpty() ? bson.readName() : prefix + bson.readName();
                TaskField<?> field = FIELDS_BY_PATH.get(path);
                if (field != null) {
                    field.read(bson, task);
                    hasWatchers |= field.equals(TaskFields.WATCHER_IDS);
                } else if (bson.getCurrentBsonType() == BsonType.DOCUMENT) {
                    readDocument(bson, path + ".");
                } else {
                    readBookkeeping(bson, path);
                }
            }
            bson.readEndDocument();
        }

        private void readBookkeeping(BsonReader bson, String path) {
            switch (path) {
                case TaskDocument.CREATED_BY -> createdBy = bson.readString();
                case TaskDocument.SERIES_START -> seriesStart = bson.readString();
                case TaskDocument.REMINDER_SET_BY -> reminderSetBy = bson.readString();
                case TaskDocument.HAS_SUCCESSOR -> hasSuccessor = bson.readBoolean();
                case TaskDocument.IMPORTED -> imported = bson.readBoolean();
                case TaskDocument.SEEN -> seen = ValueType.readList(bson, BsonReader::readInt64);
                case TaskDocument.ACTIVITY ->
                    activity = ValueType.readList(bson, entry -> entries.decode(entry, context));
                case TaskDocument.OLDER_ACTIVITY -> olderActivity = bson.readInt32();
                case TaskDocument.COMMENT_WORDS -> commentWords = ValueType.readList(bson, BsonReader::readString);
                default -> bson.skipValue();
            }
        }

        StoredTask result() {
            if (task.getColumnId().isEmpty() && task.getStatus() != TaskStatus.TASK_STATUS_UNSPECIFIED) {
                task.setColumnId(Board.standardId(task.getStatus()));
            }
            // A replica of format 1 writes only the first assignee.
            if (!task.getAssigneeId().equals(Iterables.getFirst(task.getAssigneeIdsList(), ""))) {
                task.clearAssigneeIds()
                        .addAllAssigneeIds(task.hasAssigneeId() ? List.of(task.getAssigneeId()) : List.of());
            }
            // Format 1 has no watchers.
            if (!hasWatchers && !createdBy.isEmpty()) {
                Watchers.add(task, imported ? List.of() : List.of(createdBy));
                Watchers.add(task, task.getAssigneeIdsList());
            }
            return new StoredTask(
                    task.build(),
                    createdBy,
                    seriesStart,
                    reminderSetBy,
                    hasSuccessor,
                    imported,
                    seen,
                    activity,
                    olderActivity,
                    commentWords);
        }
    }
}
