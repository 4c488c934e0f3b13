package dev.tasklane.tasks.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.FieldMask;
import com.google.protobuf.Message;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Listening;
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
import java.util.HashSet;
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
            "deleted_at");

    /** An import gives these anew. */
    private static final Set<String> NOT_CARRIED_OVER = Set.of("org_id", "version", "serial");

    private static final List<FieldDescriptor> FIELDS = Task.getDescriptor().getFields();

    private record Values(Object first, Object second) {}

    private Map<String, Values> values;

    @BeforeEach
    void chooseTwoValuesForEachFieldThatRequestsSet() {
        values = Map.of(
                "name", new Values("First", "Second"),
                "description", new Values("One", "Two"),
                "project_id",
                        new Values(
                                createProject("A").getId(), createProject("B").getId()),
                "status",
                        new Values(
                                TaskStatus.TASK_STATUS_DONE.getValueDescriptor(),
                                TaskStatus.TASK_STATUS_REVIEW.getValueDescriptor()),
                "priority",
                        new Values(
                                Priority.PRIORITY_LOW.getValueDescriptor(),
                                Priority.PRIORITY_URGENT.getValueDescriptor()),
                "due_date", new Values("2083-01-31", "2083-02-28"),
                "recurrence", new Values("FREQ=WEEKLY", "FREQ=DAILY"),
                "remind_at", new Values(at("2083-01-30T08:00:00Z"), at("2083-02-27T08:00:00Z")),
                "assignee_id", new Values(owner.userId(), teammate(Role.MEMBER).userId()),
                "labels", new Values(List.of("one"), List.of("one", "two")));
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
            assertThat(live.next(Change::hasTask).getTask()).isEqualTo(task).isEqualTo(reread(task));
            values.forEach((name, value) ->
                    assertThat(task.getField(field(name))).as(name).isEqualTo(value.first()));

            values.forEach((name, value) -> {
                UpdateTaskRequest.Builder request = change(task);
                // A list is added to, not replaced.
                set(request, field(name).isRepeated() ? "add_" + name : name, value.second());
                assertChanged(update(request), name, value.second(), live);
            });

            Set<String> cleared = new HashSet<>();
            for (Clear clear : EnumSet.complementOf(EnumSet.of(Clear.CLEAR_UNSPECIFIED, Clear.UNRECOGNIZED))) {
                Task after = update(change(task).addClear(clear));
                String name = values.keySet().stream()
                        .filter(known ->
                                field(known).hasPresence() && !after.hasField(field(known)) && cleared.add(known))
                        .findAny()
                        .orElseThrow();
                assertChanged(after, name, field(name).getDefaultValue(), live);
            }
            assertThat(cleared)
                    .containsExactlyInAnyOrderElementsOf(values.keySet().stream()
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
        delete(created);
        Task task = page(listOf(where().setInTrash(true))).getTasks(0);
        assertThat(task.getAllFields().keySet()).containsExactlyInAnyOrderElementsOf(FIELDS);

        for (FieldDescriptor field : FIELDS) {
            Task listed = page(listOf(where().setInTrash(true))
                            .setReadMask(FieldMask.newBuilder().addPaths(field.getName())))
                    .getTasks(0);
            assertThat(listed.getField(field)).as(field.getName()).isEqualTo(task.getField(field));
        }

        String export = export(owner, ExportFormat.EXPORT_FORMAT_JSON);
        owner = auth.add(new Caller(
                "session",
                owner.userId(),
                stranger().orgId(),
                owner.email(),
                Role.OWNER,
                1,
                Caller.Scope.SESSION,
                owner.expiresAt()));
        upload(file("all.json"), export);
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
        assertThat(live.next(Change::hasTask).getTask())
                .as(name)
                .isEqualTo(answer)
                .isEqualTo(reread(answer));
        assertThat(tasks(owner).listActivity(allOf(answer)).getEntries(0).getField())
                .isEqualTo(field(name).getJsonName());
    }

    private static void set(Message.Builder request, String name, Object value) {
        request.setField(Objects.requireNonNull(request.getDescriptorForType().findFieldByName(name), name), value);
    }

    private static FieldDescriptor field(String name) {
        return Task.getDescriptor().findFieldByName(name);
    }
}
