package dev.tasklane.tasks.list;

import static dev.tasklane.common.error.ErrorCode.INVALID_INPUT;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.proto.TaskSort.Field.FIELD_CREATED_AT;
import static dev.tasklane.proto.TaskSort.Field.FIELD_DUE_DATE;
import static dev.tasklane.proto.TaskSort.Field.FIELD_NAME;
import static dev.tasklane.proto.TaskSort.Field.FIELD_POSITION;
import static dev.tasklane.proto.TaskSort.Field.FIELD_PRIORITY;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Outcome;
import dev.tasklane.common.testing.Samples;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.StringFilters;
import dev.tasklane.proto.Strings;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.proto.TasksGrpc;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FiltersTest extends TaskServiceFixture {

    private static final List<String> DAYS = List.of("2026-12-31", "2027-01-01", "2027-02-15");

    private final Samples samples = new Samples(9);

    /** A filter, and the same rule in plain Java. */
    private record Filter(Consumer<TaskFilters.Builder> ask, Predicate<Task> holds) {}

    @Test
    void anyCombinationOfFiltersFindsExactlyTheTasksThatMeetThemAll() {
        List.of("p", "q")
                .forEach(id -> projects(owner)
                        .createProject(CreateProjectRequest.newBuilder()
                                .setId(id)
                                .setName(id)
                                .build()));
        List<Task> all = seed(150, (task, number) -> {
            task.setName(samples.text("ab$.", 2))
                    .setStatusValue(1 + samples.below(4))
                    .setPriorityValue(samples.below(5));
            sometimes(() -> task.addLabels(samples.text("xyz", 1)));
            sometimes(() -> task.setStartDate(samples.oneOf(DAYS)));
            sometimes(() -> task.setSubtaskCount(1));
            sometimes(() -> task.setProjectId(samples.text("pq", 1)));
            sometimes(() -> task.setAssigneeId(samples.text("uv", 1)));
            sometimes(() -> task.setDueDate(samples.oneOf(DAYS)));
            sometimes(() -> task.setDeletedAt(clock.millis()));
        });
        int found = 0;

        for (int round = 0; round < 200; round++) {
            boolean inTrash = samples.below(4) == 0;
            TaskFilters.Builder asked = where().setInTrash(inTrash);
            List<Filter> chosen = filters(samples.oneOf(all)).stream()
                    .filter(filter -> samples.below(8) == 0)
                    .toList();
            chosen.forEach(filter -> filter.ask().accept(asked));
            TaskSort order = by(TaskSort.Field.forNumber(1 + samples.below(7)), samples.below(2) == 0);
            List<String> expected = all.stream()
                    .filter(task -> task.hasDeletedAt() == inTrash
                            && chosen.stream().allMatch(filter -> filter.holds().test(task)))
                    .map(Task::getId)
                    .toList();

            assertThat(page(listOf(asked, order)).getTasksList())
                    .as("%s by %s", asked, order)
                    .extracting(Task::getId)
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(page(listOf(asked, order).setLimit(1).setWithTotal(true)).getTotal())
                    .isEqualTo(expected.size());
            found += expected.size();
        }
        assertThat(found).isGreaterThan(1_000);
    }

    @Test
    void anEmptyListMatchesNothing() {
        String project = createProject("Launch").getId();
        create("Task");
        create(named("Urgent").setProjectId(project).setPriority(Priority.PRIORITY_URGENT));

        for (TaskFilters.Builder filters : List.of(
                where().setStatus(TaskFilters.Statuses.getDefaultInstance()),
                where().setProjectId(project).setPriority(TaskFilters.Priorities.getDefaultInstance()),
                where().setProjectId("unknown"),
                where().setLabels(Strings.getDefaultInstance()),
                where().setId(StringFilters.newBuilder().setIn(Strings.getDefaultInstance())),
                where().setProjectId(""))) {
            for (TaskSort.Field field :
                    List.of(FIELD_CREATED_AT, FIELD_DUE_DATE, FIELD_POSITION, FIELD_PRIORITY, FIELD_NAME)) {
                assertThat(page(listOf(filters, by(field, false)).setOffset(1).setWithTotal(true)))
                        .isEqualTo(TaskPage.getDefaultInstance());
            }
        }
    }

    @Test
    void noTextInAFilterCausesAFault() {
        create("Task");
        List<Function<String, TaskFilters.Builder>> places = List.of(
                where()::setSearch,
                where()::setProjectId,
                where()::setAssigneeId,
                where()::setDueFrom,
                text -> where().setId(StringFilters.newBuilder().setEq(text)),
                text -> where().setName(StringFilters.newBuilder().setRegex(text)),
                text -> where().setName(StringFilters.newBuilder().setNot(text).setOptions("ix")),
                text -> where().setName(StringFilters.newBuilder().setRegex("a").setOptions(text)));

        for (int round = 0; round < 300; round++) {
            ListTasksRequest request =
                    listOf(samples.oneOf(places).apply(samples.noise())).build();
            assertThat(Outcome.of(tasks(owner), TasksGrpc.getListTasksMethod(), request)
                            .refusal())
                    .as("%s", request)
                    .isIn(null, INVALID_INPUT);
        }
    }

    @Test
    void aPatternThatDoesNotCompileIsInvalidInput() {
        assertInvalid(
                "regex", () -> names(where().setName(StringFilters.newBuilder().setRegex("(unclosed"))));
    }

    @Test
    void aRunawayPatternIsCutOffWithInvalidInput() {
        seed(3_000, (task, number) -> task.setName("a".repeat(60) + "!"));

        assertThat(assertInvalid(
                        "regex",
                        () -> names(where().setName(StringFilters.newBuilder().setRegex("^(a+)+$")))))
                .hasMessageContaining("time limit");
    }

    @Test
    void tasksAreFoundByWhetherTheyHaveAnAssigneeOrAnArchivedProject() {
        owner = stranger();
        create(named("Assigned").setAssigneeId(owner.userId()));
        assertThat(names(where().setInArchivedProject(false))).containsExactly("Assigned");
        create(named("Archived").setProjectId(archivedProject()));

        assertThat(names(where().setHasAssignee(true))).containsExactly("Assigned");
        assertThat(names(where().setHasAssignee(false))).containsExactly("Archived");
        assertThat(names(where().setInArchivedProject(false))).containsExactly("Assigned");
        assertThat(names(where().setInArchivedProject(true))).containsExactly("Archived");
    }

    private List<Filter> filters(Task like) {
        String day = samples.oneOf(DAYS);
        String name = like.getName();
        boolean inInbox = !like.hasProjectId();
        return List.of(
                new Filter(ask -> ask.setHasDueDate(like.hasDueDate()), task -> task.hasDueDate() == like.hasDueDate()),
                new Filter(
                        ask -> ask.setHasStartDate(like.hasStartDate()),
                        task -> task.hasStartDate() == like.hasStartDate()),
                new Filter(
                        ask -> ask.setHasLabels(like.getLabelsCount() > 0),
                        task -> task.getLabelsCount() == like.getLabelsCount()),
                new Filter(
                        ask -> ask.setHasSubtasks(like.getSubtaskCount() > 0),
                        task -> task.getSubtaskCount() == like.getSubtaskCount()),
                new Filter(
                        ask -> ask.setProjectId("p"),
                        task -> task.getProjectId().equals("p")),
                new Filter(ask -> ask.setInInbox(inInbox), task -> task.hasProjectId() != inInbox),
                new Filter(
                        ask -> ask.setAssigneeId("u"),
                        task -> task.getAssigneeId().equals("u")),
                new Filter(
                        ask -> ask.getStatusBuilder()
                                .addValues(like.getStatus())
                                .addValues(TASK_STATUS_TODO),
                        task -> task.getStatus() == like.getStatus() || task.getStatus() == TASK_STATUS_TODO),
                new Filter(
                        ask -> ask.getPriorityBuilder().addValues(like.getPriority()),
                        task -> task.getPriority() == like.getPriority()),
                new Filter(
                        ask -> ask.getLabelsBuilder().addValues("x").addValues("y"),
                        task -> task.getLabelsList().contains("x")
                                || task.getLabelsList().contains("y")),
                new Filter(
                        ask -> ask.setDueFrom(day),
                        task -> task.hasDueDate() && task.getDueDate().compareTo(day) >= 0),
                new Filter(
                        ask -> ask.setDueTo(day),
                        task -> task.hasDueDate() && task.getDueDate().compareTo(day) <= 0),
                new Filter(
                        ask -> ask.getNameBuilder()
                                .getInBuilder()
                                .addValues(name)
                                .addValues("$a"),
                        task -> task.getName().equals(name) || task.getName().equals("$a")),
                new Filter(
                        ask -> ask.getNameBuilder().setNe(name),
                        task -> !task.getName().equals(name)),
                new Filter(
                        ask -> ask.getNameBuilder().setRegex("^A").setOptions("i"),
                        task -> task.getName().startsWith("a")),
                new Filter(
                        ask -> ask.getNameBuilder().setNot("\\."),
                        task -> !task.getName().contains(".")),
                new Filter(
                        ask -> ask.getIdBuilder().getNinBuilder().addValues(like.getId()),
                        task -> !task.getId().equals(like.getId())));
    }

    private void sometimes(Runnable action) {
        if (samples.below(2) == 0) {
            action.run();
        }
    }
}
