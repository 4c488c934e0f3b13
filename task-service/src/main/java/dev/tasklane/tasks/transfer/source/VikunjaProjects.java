package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.tasks.transfer.file.JsonFile.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.tasklane.proto.NewAttachment;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.Board;
import dev.tasklane.tasks.recurrence.Rule;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Entry;
import dev.tasklane.tasks.transfer.file.Archive;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.table.Embedded;
import dev.tasklane.tasks.transfer.value.Colors;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Html;
import dev.tasklane.tasks.transfer.value.Phrases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the data.json of a Vikunja export: an array of projects, each with its tasks and, after them, its buckets. */
final class VikunjaProjects {
    private static final List<Priority> PRIORITIES = List.of(
            Priority.PRIORITY_NONE,
            Priority.PRIORITY_LOW,
            Priority.PRIORITY_MEDIUM,
            Priority.PRIORITY_HIGH,
            Priority.PRIORITY_URGENT);
    private static final int DAY_SECONDS = 86_400;
    private static final int MONTHLY = 1;

    private final Names names = new Names();
    private final Drafts drafts;
    private final Dates dates;
    private final Structure structure;
    /** The fields of the project that is being read, since they may come in any order. */
    private final ObjectNode fields = JsonNodeFactory.instance.objectNode();

    private final List<Bucket> buckets = new ArrayList<>();
    private final Set<Long> doneBuckets = new HashSet<>();
    private final Map<Long, Long> bucketsByTask = new HashMap<>();

    private record Bucket(long id, long viewId, String title, double position, int limit) {}

    VikunjaProjects(Drafts drafts, Dates dates) {
        this.drafts = drafts;
        this.dates = dates;
        this.structure = new Structure(drafts, dates);
    }

    void read(JsonFile json) throws IOException {
        Map<String, Consumer<JsonNode>> outline = new HashMap<>(Map.of(
                "views.done_bucket_id",
                this::noteDoneBucket,
                "done_bucket_id",
                this::noteDoneBucket,
                "buckets",
                this::readBucket,
                "task_buckets",
                this::readPlace,
                JsonFile.END,
                end -> addProject()));
        Stream.of("id", "title", "hex_color", "is_archived", "created")
                .forEach(key -> outline.put(key, value -> fields.set(key, value)));
        json.read(outline);
        json.read(Map.of("tasks", this::readTask));
    }

    private void noteDoneBucket(JsonNode id) {
        doneBuckets.add(id.asLong());
        Drafts.checkTaskCount(doneBuckets.size());
    }

    /** A project may have several boards, of which the first counts. */
    private void readBucket(JsonNode json) {
        Bucket bucket = new Bucket(
                json.path("id").asLong(),
                json.path("project_view_id").asLong(),
                text(json, "title"),
                json.path("position").asDouble(),
                json.path("limit").asInt());
        if (buckets.isEmpty() || buckets.get(0).viewId() == bucket.viewId()) {
            names.add(
                    "bucket",
                    LongNode.valueOf(bucket.id()),
                    new Names.Named(bucket.title(), bucket.position(), false, ""));
            buckets.add(bucket);
        }
    }

    private void readPlace(JsonNode place) {
        // The board that counts is the oldest, so its buckets have the lowest ids.
        bucketsByTask.merge(
                place.path("task_id").asLong(), place.path("bucket_id").asLong(), Math::min);
        Drafts.checkTaskCount(bucketsByTask.size());
    }

    private void addProject() {
        String key = text(fields, "id");
        // Every installation has a project number 1.
        String id = Keys.derived("vikunja", key, text(fields, "created"));
        drafts.addProject(
                key,
                new Drafts.ProjectDraft(
                        id,
                        text(fields, "title"),
                        Colors.of(text(fields, "hex_color")).orElse(null),
                        fields.path("is_archived").asBoolean(),
                        false,
                        Map.of(),
                        Board.STANDARD));
        buckets.forEach(bucket -> structure.declareList(
                key,
                bucket.title(),
                bucket.position(),
                doneBuckets.contains(bucket.id()) ? TaskStatus.TASK_STATUS_DONE : null,
                bucket.limit()));
        buckets.clear();
        fields.removeAll();
    }

    private void readTask(JsonNode json) {
        Draft task = new Draft();
        task.project = text(json, "project_id");
        drafts.addProject(task.project, Drafts.ProjectDraft.open(null, "Vikunja"));
        task.name = text(json, "title");
        task.description = Html.toMarkdown(text(json, "description"));
        task.priority =
                PRIORITIES.get(Math.max(0, Math.min(json.path("priority").asInt(), PRIORITIES.size() - 1)));
        json.path("labels").forEach(label -> structure.label(task, text(label, "title"), text(label, "hex_color")));
        Names.Named bucket = names.find(
                "bucket",
                LongNode.valueOf(bucketsByTask.getOrDefault(
                        json.path("id").asLong(), json.path("bucket_id").asLong())));
        structure.place(task, bucket.name());
        if (json.path("done").asBoolean()) {
            task.status = TaskStatus.TASK_STATUS_DONE;
        }
        structure.assign(
                task,
                json.path("assignees")
                        .valueStream()
                        .map(VikunjaProjects::nameOf)
                        .toList());
        readDates(json, task);
        String id = text(json, "id");
        JsonNode related = json.path("related_tasks");
        task.parent = text(related.path("parenttask").path(0), "id");
        Entry entry = drafts.add(
                id,
                task,
                new Entry.Rank(bucket.position(), json.path("position").asDouble()));
        drafts.alias(entry, id);
        json.path("attachments")
                .forEach(attachment -> readAttachment(
                        entry,
                        attachment,
                        json.path("cover_image_attachment_id").asLong()));
        json.path("comments")
                .forEach(comment -> drafts.comments.add(
                        entry.key(),
                        new Draft.Remark(
                                Html.toMarkdown(text(comment, "comment")),
                                nameOf(comment.path("author")),
                                text(comment.path("author"), "email"),
                                instant(comment, "created"))));
        if (drafts.keepsStructure) {
            related.path("blocking")
                    .forEach(other ->
                            drafts.connections.addLink(id, text(other, "id"), RelationKind.RELATION_KIND_BLOCKS));
            related.path("related")
                    .forEach(other ->
                            drafts.connections.addLink(id, text(other, "id"), RelationKind.RELATION_KIND_RELATES));
        }
    }

    private void readAttachment(Entry task, JsonNode attachment, long coverId) {
        JsonNode file = attachment.path("file");
        if (!drafts.keepsStructure) {
            drafts.warnings.add("Attached files were left out", text(file, "name"));
            return;
        }
        drafts.files.attach(
                task.key(),
                Archive.ATTACHMENTS + text(file, "id"),
                NewAttachment.newBuilder()
                        .setId(Keys.derived("vikunja", text(file, "id"), text(file, "created")))
                        .setName(text(file, "name"))
                        .setContentType(text(file, "mime"))
                        .build(),
                coverId != 0 && attachment.path("id").asLong() == coverId);
    }

    private void readDates(JsonNode json, Draft task) {
        structure.schedule(
                task,
                date(json, "start_date"),
                date(json, date(json, "due_date").isEmpty() ? "end_date" : "due_date"));
        task.set(TaskFields.CREATED_AT, instant(json, "created"));
        task.set(TaskFields.UPDATED_AT, instant(json, "updated"));
        task.set(TaskFields.COMPLETED_AT, instant(json, "done_at"));
        task.set(TaskFields.REMIND_AT, instant(json.path("reminders").path(0), "reminder"));
        long seconds = json.path("repeat_after").asLong();
        boolean isMonthly = json.path("repeat_mode").asInt() == MONTHLY;
        Optional<Rule> rule = Phrases.repeat(isMonthly ? "monthly" : "every " + seconds / DAY_SECONDS + " days")
                .filter(any -> isMonthly || seconds % DAY_SECONDS == 0);
        task.set(TaskFields.RECURRENCE, rule.map(Rule::text).orElse(null));
        if (rule.isEmpty() && seconds > 0) {
            task.note("Repeats", "every " + seconds / 60 + " minutes");
        }
    }

    private @Nullable Long instant(JsonNode json, String key) {
        return dates.instant(date(json, key)).orElse(null);
    }

    /** Vikunja writes the year 1 for no date. */
    private static String date(JsonNode json, String key) {
        return text(json, key).startsWith("0001-") ? "" : text(json, key);
    }

    private static String nameOf(JsonNode user) {
        String email = text(user, "email");
        return Embedded.firstOf(user, List.of("name", "username")) + (email.isEmpty() ? "" : " (" + email + ")");
    }
}
