package dev.tasklane.tasks.transfer.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.ChecklistItem;
import dev.tasklane.proto.Label;
import dev.tasklane.proto.Member;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.SavedView;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskLink;
import dev.tasklane.tasks.comment.StoredComment;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.task.ActivityEntry;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.source.TasklaneJson;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes everything, one entry a line. Comments and activity are lists of their own, so that no entry grows without
 * bound and the file can be read back in little memory.
 */
final class JsonExport {
    private static final JsonFactory JSON = new JsonFactory();

    private final ExportSource source;
    private final JsonGenerator json;
    private final Set<String> tasksWithComments = new HashSet<>();
    private final List<Attachment> attachments = new ArrayList<>();

    JsonExport(ExportSource source, Writer out) throws IOException {
        this.source = source;
        this.json = JSON.createGenerator(out).setPrettyPrinter(new EntryPerLine());
    }

    /** The generator is never closed: after a failure that would add the brackets that make half a file look whole. */
    void write(List<Member> members) throws IOException {
        boolean hasPrivateProject = source.projects().stream().anyMatch(StoredProject::isPrivate);
        json.writeStartObject();
        json.writeNumberField(
                TasklaneJson.MARK,
                hasPrivateProject ? TasklaneJson.VERSION_WITH_PRIVATE_PROJECTS : TasklaneJson.VERSION);
        json.writeArrayFieldStart("members");
        for (Member member : members) {
            writeTexts("id", member.getId(), "email", member.getEmail(), "name", member.getName());
        }
        nextList("projects");
        for (StoredProject project : source.projects()) {
            writeProject(project);
        }
        nextList("tasks");
        source.eachTask(this::writeTask);
        nextList("comments");
        source.eachComment(tasksWithComments, this::writeComment);
        nextList("activity");
        source.eachTask(this::writeActivity);
        nextList("relations");
        for (TaskLink link : source.links()) {
            writeTexts("taskId", link.getTaskId(), "kind", ApiNames.of(link.getKind()), "otherId", link.getOtherId());
        }
        nextList("labels");
        for (Label label : source.coloredLabels()) {
            writeTexts("name", label.getName(), "color", label.getColor());
        }
        nextList("views");
        for (SavedView view : source.views()) {
            writeView(view);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    /** Those that have been written. */
    List<Attachment> attachments() {
        return attachments;
    }

    private void nextList(String name) throws IOException {
        json.writeEndArray();
        json.writeArrayFieldStart(name);
    }

    private void writeProject(StoredProject project) throws IOException {
        json.writeStartObject();
        text("id", project.id());
        text("name", project.name());
        text("color", project.color());
        json.writeBooleanField("isArchived", project.isArchived());
        if (project.isPrivate()) {
            json.writeBooleanField("isPrivate", true);
        }
        if (!project.board().columns().equals(Board.STANDARD.columns())) {
            writeColumns(project.board());
        }
        if (!project.members().isEmpty()) {
            json.writeArrayFieldStart("members");
            for (StoredProject.Member member : project.members()) {
                writeTexts("userId", member.userId(), "access", ApiNames.of(member.access()));
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private void writeColumns(Board board) throws IOException {
        json.writeArrayFieldStart("columns");
        for (StoredColumn column : board.columns()) {
            json.writeStartObject();
            text("id", column.id());
            text("name", column.name());
            text("status", ApiNames.of(column.taskStatus()));
            if (column.wipLimit() != null) {
                json.writeNumberField("wipLimit", column.wipLimit());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeView(SavedView view) throws IOException {
        json.writeStartObject();
        text("id", view.getId());
        text("name", view.getName());
        text("address", view.getAddress());
        json.writeBooleanField("isShared", view.getIsShared());
        json.writeEndObject();
    }

    /** An object of keys and texts, given by turns. */
    private void writeTexts(String... keysAndTexts) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < keysAndTexts.length; i += 2) {
            text(keysAndTexts[i], keysAndTexts[i + 1]);
        }
        json.writeEndObject();
    }

    private void writeTask(StoredTask stored) throws IOException {
        json.writeStartObject();
        for (TaskField<?> field : TaskFields.ALL) {
            if (field.isExported()) {
                writeField(field, stored.task());
            }
        }
        text("recurrenceStart", stored.seriesStart());
        if (stored.hasSuccessor()) {
            json.writeBooleanField("hasSuccessor", true);
        }
        json.writeEndObject();
        if (stored.task().getCommentCount() > 0) {
            tasksWithComments.add(stored.id());
        }
    }

    private <T> void writeField(TaskField<T> field, Task task) throws IOException {
        T value = field.in(task);
        if (value instanceof Number number) {
            json.writeNumberField(field.name(), number.longValue());
        } else if (value instanceof List<?> list) {
            writeList(field.name(), list);
        } else if (value != null && !value.equals(Priority.PRIORITY_NONE)) {
            text(field.name(), field.type().text().apply(value));
        }
    }

    private void writeList(String key, List<?> list) throws IOException {
        if (list.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart(key);
        for (Object element : list) {
            if (element instanceof ChecklistItem item) {
                json.writeStartObject();
                text("id", item.getId());
                text("text", item.getText());
                json.writeBooleanField("isDone", item.getIsDone());
                json.writeEndObject();
            } else if (element instanceof Attachment file) {
                json.writeStartObject();
                text("id", file.getId());
                text("name", file.getName());
                json.writeNumberField("size", file.getSize());
                text("contentType", file.getContentType());
                text("path", ZipExport.pathOf(file));
                json.writeEndObject();
                attachments.add(file);
            } else {
                json.writeString(element.toString());
            }
        }
        json.writeEndArray();
    }

    private void writeComment(StoredComment comment) throws IOException {
        json.writeStartObject();
        text("taskId", comment.taskId());
        text("text", comment.text());
        text("authorId", comment.authorId());
        text("authorName", comment.authorName());
        json.writeNumberField("createdAt", comment.createdAt());
        json.writeEndObject();
    }

    private void writeActivity(StoredTask task) throws IOException {
        for (ActivityEntry event : source.activity(task)) {
            json.writeStartObject();
            text("taskId", task.id());
            text("actorId", event.actorId());
            json.writeNumberField("at", event.at());
            text("field", event.field());
            text("from", event.from());
            text("to", event.to());
            json.writeEndObject();
        }
    }

    private void text(String key, @Nullable String value) throws IOException {
        if (value != null && !value.isEmpty()) {
            json.writeStringField(key, value);
        }
    }

    private static final class EntryPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw(json.getOutputContext().getNestingDepth() == 3 ? "\n{" : "{");
        }
    }
}
