package dev.tasklane.tasks.task;

import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.Task;
import java.util.function.Consumer;
import org.bson.BsonReader;
import org.bson.BsonType;
import org.bson.BsonWriter;
import org.bson.codecs.Codec;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.EncoderContext;

/** Decodes straight from BSON, since pages of tasks are most of what the service sends. */
final class TaskViewCodec implements Codec<TaskView> {
    @Override
    public TaskView decode(BsonReader bson, DecoderContext context) {
        Task.Builder task = Task.newBuilder();

        bson.readStartDocument();
        while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
            switch (bson.readName()) {
                case "id" -> task.setId(bson.readString());
                case "orgId" -> task.setOrgId(bson.readString());
                case "name" -> task.setName(bson.readString());
                case "description" -> task.setDescription(bson.readString());
                case "projectId" -> unless("", bson.readString(), task::setProjectId);
                case "status" -> task.setStatusValue(bson.readInt32());
                case "position" -> task.setPosition(bson.readString());
                case "priority" -> task.setPriorityValue(bson.readInt32());
                case "due" -> unless(StoredTask.NO_DUE_DATE, bson.readString(), task::setDueDate);
                case "series" -> only("rule", bson, () -> task.setRecurrence(bson.readString()));
                case "reminder" -> only("at", bson, () -> task.setRemindAt(bson.readInt64()));
                case "assigneeId" -> task.setAssigneeId(bson.readString());
                case "labels" -> each(bson, () -> task.addLabels(bson.readString()));
                case "checklist" -> each(bson, () -> task.addChecklist(item(bson)));
                case "commentCount" -> task.setCommentCount(bson.readInt32());
                case "version" -> task.setVersion(bson.readInt64());
                case "serial" -> task.setSerial(bson.readInt64());
                case "createdAt" -> task.setCreatedAt(bson.readInt64());
                case "updatedAt" -> task.setUpdatedAt(bson.readInt64());
                case "completedAt" -> task.setCompletedAt(bson.readInt64());
                case "deletedAt" -> task.setDeletedAt(bson.readInt64());
                default -> bson.skipValue();
            }
        }
        bson.readEndDocument();
        return new TaskView(task.build());
    }

    private static ChecklistItem.Builder item(BsonReader bson) {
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
        return item;
    }

    private static void only(String name, BsonReader bson, Runnable read) {
        bson.readStartDocument();
        while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
            if (bson.readName().equals(name)) {
                read.run();
            } else {
                bson.skipValue();
            }
        }
        bson.readEndDocument();
    }

    private static void each(BsonReader bson, Runnable read) {
        bson.readStartArray();
        while (bson.readBsonType() != BsonType.END_OF_DOCUMENT) {
            read.run();
        }
        bson.readEndArray();
    }

    private static void unless(String none, String value, Consumer<String> setter) {
        if (!value.equals(none)) {
            setter.accept(value);
        }
    }

    @Override
    public void encode(BsonWriter writer, TaskView view, EncoderContext context) {
        throw new UnsupportedOperationException("Tasks are written as StoredTask");
    }

    @Override
    public Class<TaskView> getEncoderClass() {
        return TaskView.class;
    }
}
