package dev.tasklane.tasks.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.FieldMask;
import com.google.protobuf.Message;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.proto.Activity;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.SetChecklistItemRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import dev.tasklane.tasks.task.TaskField;
import dev.tasklane.tasks.task.TaskFields;
import io.quarkus.test.junit.QuarkusTest;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Takes every field of the contract's task through create, update, clear, list, live, export and import. A new field
 * fails here until it has a row below and works everywhere.
 */
@QuarkusTest
class EveryFieldTest extends TransferFixture {
    /** No request names these. The test still makes each of them take a value. */
    private static final Set<String> SET_BY_THE_SERVICE = Set.of(
            "id",
            "org_id",
            "position",
            "checklist",
            "comment_count",
            "version",
            "serial",
            "created_at",
            "updated_at",
            "completed_at",
            "deleted_at",
            "number",
            "subtask_count",
            "done_subtask_count",
            "due_time_zone",
            "attachments",
            "watcher_ids",
            // Only an update names it, in AttachmentsTest.
            "cover_id",
            "assignee_id");

    /** An import gives these anew. */
    private static final Set<String> NOT_CARRIED_OVER = Set.of("org_id", "version", "serial");

    private static final List<FieldDescriptor> FIELDS = Task.getDescriptor().getFields();

    private record Values(Object first, Object second) {}

    private Map<String, Values> values;

    @BeforeEach
    void chooseTwoValuesForEachFieldThatRequestsSet() {
        // In the order in which they are updated: a parent and a column belong to a project.
        values = new LinkedHashMap<>(Map.of(
                "name",
                new Values("First", "Second"),
                "description",
                new Values("One", "Two"),
                "project_id",
                new Values(createProject("A").getId(), createProject("B").getId()),
                "status",
                new Values(
                        TaskStatus.TASK_STATUS_DONE.getValueDescriptor(),
                        TaskStatus.TASK_STATUS_REVIEW.getValueDescriptor()),
                "priority",
                new Values(Priority.PRIORITY_LOW.getValueDescriptor(), Priority.PRIORITY_URGENT.getValueDescriptor()),
                "due_date",
                new Values("2083-01-31", "2083-02-28"),
                "recurrence",
                new Values("FREQ=WEEKLY", "FREQ=DAILY"),
                "remind_at",
                new Values(at("2083-01-30T08:00:00Z"), at("2083-02-27T08:00:00Z")),
                "assignee_ids",
                new Values(
                        List.of(owner.userId()),
                        List.of(owner.userId(), teammate(Role.MEMBER).userId())),
                "labels",
                new Values(List.of("one"), List.of("one", "two"))));
        values.put("start_date", new Values("2083-01-01", "2083-02-01"));
        values.put("due_time", new Values("09:00", "17:30"));
        Values projects = values.get("project_id");
        addColumn((String) projects.first(), "shipped", TaskStatus.TASK_STATUS_DONE);
        addColumn((String) projects.second(), "testing", TaskStatus.TASK_STATUS_REVIEW);
        values.put("column_id", new Values("shipped", "testing"));
        values.put(
                "parent_id",
                new Values(
                        create(named("Parent").setProjectId((String) projects.first()))
                                .getId(),
                        create(named("Parent").setProjectId((String) projects.second()))
                                .getId()));
    }

    @Test
    void everyFieldIsDeclaredAndHasARow() {
        assertThat(TaskFields.ALL)
                .extracting(TaskField::name)
                .containsExactlyInAnyOrderElementsOf(
                        FIELDS.stream().map(FieldDescriptor::getJsonName).toList());
        assertThat(FIELDS)
                .extracting(FieldDescriptor::getName)
                .containsExactlyInAnyOrderElementsOf(Sets.union(values.keySet(), SET_BY_THE_SERVICE));
    }

    @Test
    void eachFieldIsCreatedUpdatedAndClearedAndEachChangeIsLiveAndInTheActivity() {
        try (Listening<Change> live = watch(owner)) {
            Task task = createWithFirstValues();
            assertThat(next(live, task)).isEqualTo(task).isEqualTo(reread(task));
            values.forEach((name, value) ->
                    assertThat(task.getField(field(name))).as(name).isEqualTo(value.first()));

            values.forEach((name, value) -> {
                UpdateTaskRequest.Builder request = change(task);
                // A list is added to, not replaced.
                set(request, field(name).isRepeated() ? "add_" + name : name, value.second());
                assertChanged(update(request), name, value.second(), live);
            });

            Map<Clear, String> cleared = ImmutableMap.of(
                    Clear.CLEAR_DUE_TIME,
                    "due_time",
                    Clear.CLEAR_DUE_DATE,
                    "due_date",
                    Clear.CLEAR_START_DATE,
                    "start_date",
                    Clear.CLEAR_PARENT,
                    "parent_id",
                    Clear.CLEAR_PROJECT,
                    "project_id",
                    Clear.CLEAR_RECURRENCE,
                    "recurrence",
                    Clear.CLEAR_REMIND_AT,
                    "remind_at",
                    Clear.CLEAR_ASSIGNEE,
                    "assignee_ids");
            cleared.forEach((clear, name) -> assertChanged(
                    update(change(task).addClear(clear)),
                    name,
                    Task.getDefaultInstance().getField(field(name)),
                    live));
            assertThat(cleared)
                    .containsOnlyKeys(EnumSet.complementOf(
                            EnumSet.of(Clear.CLEAR_UNSPECIFIED, Clear.CLEAR_COVER, Clear.UNRECOGNIZED)));
            assertThat(cleared.values())
                    .containsAll(values.keySet().stream()
                            .filter(name -> field(name).hasPresence())
                            .toList());
        }
    }

    @Test
    void eachFieldIsListedAloneAndComesBackFromAnExport() {
        Task created = createWithFirstValues();
        tasks(owner)
                .setChecklistItem(SetChecklistItemRequest.newBuilder()
                        .setTaskId(created.getId())
                        .setId("item")
                        .setText("Step")
                        .setIsDone(true)
                        .build());
        comment(owner, created, "Hello");
        update(change(created)
                .setCoverId(
                        attach(owner, fileOn(created, "Plan.png"), image(100)).getId()));
        delete(created);
        Task task = page(listOf(where().setInTrash(true))).getTasks(0);
        // A task in the trash counts no sub-tasks, so the counts are those of its parent, in BoardTransferTest.
        assertThat(FIELDS)
                .filteredOn(field -> !task.getAllFields().containsKey(field))
                .extracting(FieldDescriptor::getName)
                .containsExactly("subtask_count", "done_subtask_count");

        for (FieldDescriptor field : FIELDS) {
            Task listed = page(listOf(where().setInTrash(true))
                            .setReadMask(FieldMask.newBuilder().addPaths(field.getName())))
                    .getTasks(0);
            assertThat(listed.getField(field)).as(field.getName()).isEqualTo(task.getField(field));
        }

        byte[] export = exportBytes(owner, ExportFormat.EXPORT_FORMAT_ZIP).toByteArray();
        owner = auth.add(new Caller(
                "session",
                owner.userId(),
                stranger().orgId(),
                owner.email(),
                Role.OWNER,
                1,
                Caller.Scope.SESSION,
                owner.expiresAt()));
        upload(owner, file("all.zip"), export);
        Task imported = page(listOf(where().setInTrash(true))).getTasks(0);
        FIELDS.stream()
                .filter(field -> !NOT_CARRIED_OVER.contains(field.getName()))
                .forEach(field ->
                        assertThat(imported.getField(field)).as(field.getName()).isEqualTo(task.getField(field)));
    }

    private Task createWithFirstValues() {
        CreateTaskRequest.Builder request = CreateTaskRequest.newBuilder();
        values.forEach((name, value) -> set(request, name, value.first()));
        return create(request);
    }

    private void assertChanged(Task answer, String name, Object value, Listening<Change> live) {
        assertThat(answer.getField(field(name))).as(name).isEqualTo(value);
        assertThat(next(live, answer)).as(name).isEqualTo(answer).isEqualTo(reread(answer));
        assertThat(tasks(owner).listActivity(allOf(answer)).getEntriesList())
                .filteredOn(entry -> entry.getAt() == answer.getUpdatedAt())
                .extracting(Activity::getField)
                .contains(field(name).getJsonName());
    }

    /** Its parents change too. */
    private static Task next(Listening<Change> live, Task task) {
        return live.next(change -> change.getTask().getId().equals(task.getId()))
                .getTask();
    }

    private static void set(Message.Builder request, String name, Object value) {
        request.setField(Objects.requireNonNull(request.getDescriptorForType().findFieldByName(name), name), value);
    }

    private static FieldDescriptor field(String name) {
        return Task.getDescriptor().findFieldByName(name);
    }
}
