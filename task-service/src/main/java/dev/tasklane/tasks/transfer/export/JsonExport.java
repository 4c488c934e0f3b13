package dev.tasklane.tasks.transfer.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.tasklane.proto.Member;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.comment.StoredComment;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.task.Event;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask;
import dev.tasklane.tasks.transfer.source.TasklaneJson;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes everything, one entry a line. Comments and activity are lists of their own, so that no entry grows without
 * bound and the file can be read back in little memory.
 */
final class JsonExport {
    private static final JsonFactory JSON = new JsonFactory();

    private final ExportSource source;
    private final JsonGenerator json;

    JsonExport(ExportSource source, Writer out) throws IOException {
        this.source = source;
        this.json = JSON.createGenerator(out).setPrettyPrinter(new EntryPerLine());
    }

    /** The generator is never closed: after a failure that would add the brackets that make half a file look whole. */
    void write(String orgId, List<Member> members) throws IOException {
        json.writeStartObject();
        json.writeNumberField(TasklaneJson.MARK, TasklaneJson.VERSION);
        json.writeArrayFieldStart("members");
        for (Member member : members) {
            writeMember(member);
        }
        nextList("projects");
        for (StoredProject project : source.projects(orgId)) {
            writeProject(project);
        }
        nextList("tasks");
        source.eachTask(orgId, this::writeTask);
        nextList("comments");
        source.eachComment(orgId, this::writeComment);
        nextList("activity");
        source.eachTask(orgId, this::writeActivity);
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private void nextList(String name) throws IOException {
        json.writeEndArray();
        json.writeArrayFieldStart(name);
    }

    private void writeMember(Member member) throws IOException {
        json.writeStartObject();
        text("id", member.getId());
        text("email", member.getEmail());
        text("name", member.getName());
        json.writeEndObject();
    }

    private void writeProject(StoredProject project) throws IOException {
        json.writeStartObject();
        text("id", project.id());
        text("name", project.name());
        text("color", project.color());
        json.writeBooleanField("isArchived", project.isArchived());
        json.writeEndObject();
    }

    private void writeTask(StoredTask task) throws IOException {
        json.writeStartObject();
        text("id", task.id());
        text("name", task.name());
        text("description", task.description());
        text("projectId", task.projectId());
        text("status", Fields.spell(TaskStatus.forNumber(task.status())));
        text("position", task.position());
        text(
                "priority",
                task.priority() == Priority.PRIORITY_NONE_VALUE
                        ? null
                        : Fields.spell(Priority.forNumber(task.priority())));
        text("dueDate", task.dueDate().orElse(null));
        if (task.series() != null) {
            text("recurrence", task.series().rule());
            text("recurrenceStart", task.series().start());
        }
        if (task.hasSuccessor()) {
            json.writeBooleanField("hasSuccessor", true);
        }
        instant("remindAt", task.reminder() == null ? null : task.reminder().at());
        text("assigneeId", task.assigneeId());
        if (!task.labels().isEmpty()) {
            json.writeFieldName("labels");
            json.writeArray(
                    task.labels().toArray(String[]::new), 0, task.labels().size());
        }
        if (!task.checklist().isEmpty()) {
            writeChecklist(task.checklist());
        }
        instant("createdAt", task.createdAt());
        instant("updatedAt", task.updatedAt());
        instant("completedAt", task.completedAt());
        instant("deletedAt", task.deletedAt());
        json.writeEndObject();
    }

    private void writeChecklist(List<StoredTask.Item> checklist) throws IOException {
        json.writeArrayFieldStart("checklist");
        for (StoredTask.Item item : checklist) {
            json.writeStartObject();
            text("id", item.id());
            text("text", item.text());
            json.writeBooleanField("isDone", item.isDone());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeComment(StoredComment comment) throws IOException {
        json.writeStartObject();
        text("taskId", comment.taskId());
        text("text", comment.text());
        text("authorId", comment.authorId());
        text("authorName", comment.authorName());
        instant("createdAt", comment.createdAt());
        json.writeEndObject();
    }

    private void writeActivity(StoredTask task) throws IOException {
        for (Event event : source.activity(task)) {
            json.writeStartObject();
            text("taskId", task.id());
            text("actorId", event.actorId());
            instant("at", event.at());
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

    private void instant(String key, @Nullable Long millis) throws IOException {
        if (millis != null) {
            json.writeNumberField(key, millis);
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
