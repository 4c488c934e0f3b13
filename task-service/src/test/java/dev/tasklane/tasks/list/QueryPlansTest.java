package dev.tasklane.tasks.list;

import static dev.tasklane.proto.Priority.PRIORITY_HIGH;
import static dev.tasklane.proto.Priority.PRIORITY_LOW;
import static dev.tasklane.proto.TaskSort.Field.FIELD_DUE_DATE;
import static dev.tasklane.proto.TaskSort.Field.FIELD_FIRST_LABEL;
import static dev.tasklane.proto.TaskSort.Field.FIELD_NAME;
import static dev.tasklane.proto.TaskSort.Field.FIELD_NUMBER;
import static dev.tasklane.proto.TaskSort.Field.FIELD_POSITION;
import static dev.tasklane.proto.TaskSort.Field.FIELD_PRIORITY;
import static dev.tasklane.proto.TaskSort.Field.FIELD_PROGRESS;
import static dev.tasklane.proto.TaskSort.Field.FIELD_START_DATE;
import static dev.tasklane.proto.TaskSort.Field.FIELD_UPDATED_AT;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_IN_PROGRESS;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Samples;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.Label;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.RelationKind;
import dev.tasklane.proto.StringFilters;
import dev.tasklane.proto.Strings;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.SentCommands;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bson.BsonDocument;
import org.bson.BsonString;
import org.bson.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Makes the calls that the app makes, and asks MongoDB how it runs each query that they send. */
@QuarkusTest
class QueryPlansTest extends TaskServiceFixture {

    private static final int TASKS = 1_200;
    private static final Set<String> EXPLAINABLE = Set.of("find", "aggregate", "findAndModify", "update");
    private static final Set<String> ENVELOPE = Set.of(
            "$db",
            "$clusterTime",
            "$readPreference",
            "lsid",
            "txnNumber",
            "startTransaction",
            "autocommit",
            "readConcern",
            "writeConcern");
    private static final TaskFilters.Statuses OPEN = TaskFilters.Statuses.newBuilder()
            .addValues(TASK_STATUS_TODO)
            .addValues(TASK_STATUS_IN_PROGRESS)
            .addValues(TASK_STATUS_REVIEW)
            .build();

    @Inject
    SentCommands sent;

    private String project;
    private List<Task> seeded;

    @BeforeEach
    void fillTheOrganization() {
        project = createProject("Big").getId();
        addColumn(project, "own", TASK_STATUS_IN_PROGRESS);
        Samples samples = new Samples(1);
        seeded = seed(TASKS, (task, number) -> {
            task.setName("common " + number)
                    .setProjectId(samples.oneOf(List.of(project, "")))
                    .setAssigneeId(samples.oneOf(List.of(owner.userId(), "other")))
                    .setStatusValue(1 + samples.below(4))
                    .setPriorityValue(samples.below(5))
                    .addLabels(samples.text("xy", 1))
                    .setDueDate(
                            LocalDate.of(2027, 1, 1).plusDays(samples.below(60)).toString())
                    .setStartDate("2026-12-%02d".formatted(1 + samples.below(31)))
                    .setSubtaskCount(samples.below(9))
                    .setDescription(number % 40 == 0 ? "rare" : "");
            task.setNumber(TASKS + number).setDoneSubtaskCount(samples.below(1 + task.getSubtaskCount()));
            if (task.getStatus() == TASK_STATUS_IN_PROGRESS
                    && !task.getProjectId().isEmpty()) {
                task.setColumnId("own");
            }
            if (samples.below(5) == 0) {
                task.setDeletedAt(clock.millis());
            }
        });
    }

    private Map<String, ListTasksRequest.Builder> lists() {
        TaskFilters.Statuses review =
                TaskFilters.Statuses.newBuilder().addValues(TASK_STATUS_REVIEW).build();
        TaskSort byDueDate = by(FIELD_DUE_DATE, false);
        return Map.ofEntries(
                Map.entry(
                        "a column",
                        listOf(where().setProjectId(project).setColumnId("review"), by(FIELD_POSITION, false))),
                Map.entry(
                        "a column of the team's own",
                        listOf(where().setProjectId(project).setColumnId("own"), by(FIELD_POSITION, false))),
                Map.entry(
                        "a column of the inbox",
                        listOf(where().setInInbox(true).setStatus(review), by(FIELD_POSITION, false))),
                Map.entry("a project", listOf(where().setProjectId(project))),
                Map.entry(
                        "a project that is loaded whole",
                        listOf(where().setProjectId(project), by(TaskSort.Field.FIELD_CREATED_AT, true))),
                Map.entry("the inbox", listOf(where().setInInbox(true))),
                Map.entry("all projects", listOf(where())),
                Map.entry("Today", listOf(where().setDueTo("2027-02-01").setStatus(OPEN), byDueDate)),
                Map.entry(
                        "My tasks", listOf(where().setAssigneeId(owner.userId()).setStatus(OPEN), byDueDate)),
                Map.entry(
                        "the calendar", listOf(where().setDueFrom("2027-01-15").setDueTo("2027-02-15"), byDueDate)),
                Map.entry("the trash", listOf(where().setInTrash(true), by(FIELD_UPDATED_AT, true))));
    }

    @Test
    void everyListOfTheAppUnderEveryFilterIsReadInOrderFromAnIndex() {
        List<TaskFilters.Builder> filterBar = List.of(
                where(),
                where().setSearch("comm"),
                where().setStatus(OPEN),
                where().setPriority(TaskFilters.Priorities.newBuilder()
                        .addValues(PRIORITY_LOW)
                        .addValues(PRIORITY_HIGH)),
                where().setAssigneeId(owner.userId()),
                where().setLabels(Strings.newBuilder().addValues("x")),
                where().setDueFrom("2027-01-10").setDueTo("2027-02-20"));

        lists().forEach((name, list) -> filterBar.forEach(filter -> {
            ListTasksRequest.Builder request =
                    list.clone().mergeFilters(filter.build()).setLimit(10).setWithTotal(true);
            assertThat(plansOf(() -> page(request.setAfter(page(request).getNextCursor()))))
                    .as("%s with %s", name, filter)
                    .allSatisfy(
                            plan -> assertThat(plan.stages()).as(plan.command()).doesNotContain("COLLSCAN", "SORT"));
        }));
    }

    @Test
    void everySortOfALargeTableFetchesOnlyItsPageInEitherDirection() {
        TaskFilters.Priorities.Builder any = TaskFilters.Priorities.newBuilder().addAllValuesValue(List.of(1, 2, 3, 4));
        Map<TaskSort.Field, TaskFilters.Builder> sorts = Map.of(
                FIELD_NUMBER, where(),
                FIELD_NAME, where(),
                FIELD_UPDATED_AT, where(),
                FIELD_PRIORITY, where().setPriority(any),
                FIELD_DUE_DATE, where().setHasDueDate(true),
                FIELD_START_DATE, where().setHasStartDate(true),
                FIELD_FIRST_LABEL, where().setHasLabels(true),
                FIELD_PROGRESS, where().setHasSubtasks(true));

        sorts.forEach((field, filters) -> List.of(false, true).forEach(descending -> {
            ListTasksRequest.Builder table = listOf(filters.setProjectId(project), by(field, descending));
            String deep = page(table.setLimit(70)).getNextCursor();

            assertThat(plansOf(() -> page(table.setLimit(10).setAfter(deep))))
                    .singleElement()
                    .satisfies(plan -> {
                        assertThat(plan.stages()).as(plan.command()).doesNotContain("COLLSCAN", "SORT");
                        assertThat(plan.fetched()).as(plan.command()).isBetween(10L, 40L);
                    });
        }));
    }

    @Test
    void aSortThatNoIndexServesShowsInItsPlan() {
        List<Explained> plans = plansOf(() -> names(where(), by(FIELD_NAME, false)));

        assertThat(plans.get(0).stages()).contains("SORT");
    }

    @Test
    void aPageReadsHardlyMoreTasksThanItShowsHoweverDeepItLies() {
        lists().forEach((name, list) -> {
            String deep = page(list.clone().setLimit(70)).getNextCursor();

            assertThat(plansOf(() -> page(list.setLimit(10).setAfter(deep))))
                    .as(name)
                    .singleElement()
                    .satisfies(
                            plan -> assertThat(plan.read()).as(plan.command()).isBetween(10L, 40L));
        });
    }

    @Test
    void aListIsCountedFromAnIndexAloneWhateverItsOrder() {
        lists().forEach((name, list) ->
                assertThat(countOf(list.clearSort()).stages()).as(name).doesNotContain("FETCH", "COLLSCAN"));
    }

    @Test
    void aWholeProjectIsCountedAlongAnIndexThatMovesLeaveAlone() {
        assertThat(countOf(listOf(where().setProjectId(project), by(FIELD_POSITION, false)))
                        .command())
                .contains("by_project");
    }

    @Test
    void aSearchIsCountedAmongTheTasksThatHaveItsWord() {
        seed(600, (task, number) -> task.setName("usual"));

        assertThat(countOf(listOf(where().setSearch("usual"))).read()).isBetween(600L, 602L);
    }

    @Test
    void aCommonWordIsCountedOnceForAllPagesAndOnlyInItsOwnOrganization() {
        ListTasksRequest.Builder search = listOf(where().setSearch("common")).setLimit(10);
        String cursor = page(search).getNextCursor();

        assertThat(plansOf(() -> page(search.clone().setAfter(cursor)))).hasSize(1);
        owner = stranger();
        assertThat(plansOf(() -> page(search)))
                .last()
                .satisfies(plan -> assertThat(plan.index()).contains("by_word"));
    }

    @Test
    void aNumberAndTheListOfLabelsReadOnlyAFewTasks() {
        assertThat(plansOf(() -> {
                    assertThat(names(where().setSearch("#" + create("Numbered").getNumber())))
                            .containsExactly("Numbered");
                    assertThat(labels(owner).listLabels(NOTHING).getLabelsCount())
                            .isEqualTo(2);
                }))
                .allSatisfy(plan -> assertThat(plan.read()).as(plan.command()).isLessThan(10));
    }

    @Test
    void theListOfLabelsPassesOverHiddenAndDeletedTasksWithoutReadingThem() {
        String hidden = privateProject("Hidden");
        seed(300, (task, number) -> task.setProjectId(hidden).addLabels("secret"));
        seed(300, (task, number) -> task.setDeletedAt(clock.millis()).addLabels("gone"));
        String shared = privateProject("Shared");
        create(named("For the guest").setProjectId(shared).addLabels("y"));
        Caller guest = share(shared, teammate(Role.GUEST), ProjectAccess.PROJECT_ACCESS_READ);

        Map.of(teammate(Role.MEMBER), List.of("x", "y"), guest, List.of("y"))
                .forEach((reader, names) -> assertThat(plansOf(() -> assertThat(
                                        labels(reader).listLabels(NOTHING).getLabelsList())
                                .extracting(Label::getName)
                                .isEqualTo(names)))
                        .allSatisfy(plan ->
                                assertThat(plan.read()).as(plan.command()).isLessThan(20)));
    }

    @Test
    void aRareWordOrAListOfIdsReadsOnlyItsFewTasks() {
        StringFilters ids = StringFilters.newBuilder()
                .setIn(Strings.newBuilder()
                        .addAllValues(seeded.stream().limit(30).map(Task::getId).toList()))
                .build();

        lists().forEach((name, list) -> {
            for (TaskFilters.Builder filter :
                    List.of(where().setSearch("rare"), where().setSearch("common rare"), where().setId(ids))) {
                List<Explained> plans = plansOf(
                        () -> page(list.clone().mergeFilters(filter.build()).setLimit(100)));
                assertThat(plans).allSatisfy(plan -> assertThat(plan.stages()).doesNotContain("COLLSCAN"));
                assertThat(plans.get(plans.size() - 1).read())
                        .as("%s with %s", name, filter)
                        .isLessThanOrEqualTo(31);
            }
        });
    }

    @Test
    void everythingElseThatTheAppDoesUsesAnIndexToo() {
        Task task = create(named("Open").setProjectId(project));
        Task above = seeded.stream()
                .filter(card -> card.hasProjectId() && !card.hasDeletedAt())
                .findFirst()
                .orElseThrow();

        List<Explained> plans = plansOf(any -> true, () -> {
            IntStream.range(0, 25).forEach(number -> update(change(task).setName("Renamed " + number)));
            tasks(owner)
                    .moveTask(MoveTaskRequest.newBuilder()
                            .setId(task.getId())
                            .setStatus(above.getStatus())
                            .setAfterId(above.getId())
                            .build());
            comments(owner)
                    .deleteComment(id(comment(owner, reread(task), "Hello").getId()));
            comments(owner).listComments(allOf(task));
            tasks(owner).listActivity(allOf(task));
            delete(task);
            projects(owner).listProjects(ListProjectsRequest.getDefaultInstance());
            projects(owner).findProjects(Ids.newBuilder().addIds(project).build());
            Task parent = create(named("Parent").setProjectId(project));
            relate(create(named("Sub-task").setParentId(parent.getId())), RelationKind.RELATION_KIND_BLOCKS, parent);
            names(where().setParentId(parent.getId()));
            relations(owner).listRelations(id(parent.getId()));
            relations(owner).listTaskLinks(NOTHING);
            labels(owner).listLabels(NOTHING);
            labels(owner).updateLabel(label("x").setColor("red").build());
            views(owner).setSavedView(view("mine", "/mine").build());
            views(owner).listSavedViews(NOTHING);
            delete(parent);
            calendar(owner).getCalendarFeed(calendar(owner).resetCalendarFeed(NOTHING));
        });

        assertThat(plans).allSatisfy(plan -> {
            assertThat(plan.stages()).as(plan.command()).doesNotContain("COLLSCAN", "SORT");
            assertThat(plan.command()).contains(owner.orgId());
        });
    }

    @Test
    void aPageOfAHundredTasksWithItsProjectsCostsTwoQueriesAndTwoChecksOfAccess() {
        List<String> projects = IntStream.range(0, 10)
                .mapToObj(number -> createProject("P" + number).getId())
                .toList();

        names(where());

        assertThat(sent.during(() -> {
                    assertThat(page(listOf(where()).setLimit(100).setWithTotal(true))
                                    .getTasksList())
                            .hasSize(100);
                    assertThat(projects(owner)
                                    .findProjects(
                                            Ids.newBuilder().addAllIds(projects).build())
                                    .getProjectsList())
                            .hasSize(10);
                }))
                .extracting(command -> command.getString(command.getFirstKey()).getValue())
                // The copy of the projects may have grown old meanwhile.
                .filteredOn(collection -> !collection.equals("projects"))
                .containsExactly("project_revisions", "tasks", "tasks", "project_revisions");
    }

    @Test
    void withTwoHundredProjectsOfWhichHalfAreHiddenListsKeepTheirIndexesAndFetchNoHiddenTask() {
        Caller outsider = teammate(Role.MEMBER);
        List<String> projects = IntStream.range(0, 200)
                .mapToObj(n -> n % 2 == 0
                        ? privateProject("Hidden")
                        : createProject("Open").getId())
                .toList();
        seed(
                TASKS,
                (task, number) -> task.setProjectId(projects.get(number % 200))
                        .setAssigneeId(owner.userId())
                        .setDueDate("2027-01-20")
                        .setCreatedAt(1));

        lists().forEach((name, list) -> {
            ListTasksRequest request = list.setLimit(10).setWithTotal(true).build();
            List<Explained> usual = plansOf(() -> tasks(owner).listTasks(request));
            // Differs from the owner's request, so that this page too is read for the first time.
            ListTasksRequest anew = list.setCountUpTo(Integer.MAX_VALUE).build();
            List<Explained> plans = plansOf(() -> tasks(outsider).listTasks(anew));

            assertThat(plans)
                    .as(name)
                    .extracting(Explained::index)
                    .isEqualTo(usual.stream().map(Explained::index).toList());
            assertThat(plans.get(0).stages()).as(name).doesNotContain("COLLSCAN", "SORT");
            assertThat(plans.get(0).fetched())
                    .as(name)
                    .isLessThanOrEqualTo(usual.get(0).fetched() + 3);
            assertThat(plans.get(1).stages()).as(name).doesNotContain("COLLSCAN", "FETCH");
        });
    }

    /** What is read is the larger of index keys and documents. */
    private record Explained(String command, String index, List<String> stages, long read, long fetched) {}

    private Explained countOf(ListTasksRequest.Builder list) {
        List<Explained> plans = plansOf(() -> page(list.setLimit(1).setWithTotal(true)));
        return plans.get(plans.size() - 1);
    }

    private List<Explained> plansOf(Runnable calls) {
        return plansOf("tasks"::equals, calls);
    }

    private List<Explained> plansOf(Predicate<String> collections, Runnable calls) {
        List<Explained> plans = sent.during(calls).stream()
                .filter(command -> EXPLAINABLE.contains(command.getFirstKey()))
                .filter(command -> collections.test(
                        command.getString(command.getFirstKey()).getValue()))
                .map(this::explain)
                .toList();
        assertThat(plans)
                .isNotEmpty()
                .allSatisfy(plan -> assertThat(plan.stages()).isNotEmpty());
        return plans;
    }

    private Explained explain(BsonDocument command) {
        command.keySet().removeAll(ENVELOPE);
        Document answer = database.runCommand(
                new BsonDocument("explain", command).append("verbosity", new BsonString("executionStats")));
        // An aggregation may hold its query's plan in its first stage.
        Document query = answer.containsKey("stages")
                ? answer.getList("stages", Document.class).get(0).get("$cursor", Document.class)
                : answer;
        String winner = query.getEmbedded(List.of("queryPlanner", "winningPlan"), Document.class)
                .toJson();
        Document statistics = query.get("executionStats", Document.class);
        return new Explained(
                command.toJson(),
                String.valueOf(command.get("hint")),
                Pattern.compile("\"stage\": \"(\\w+)\"")
                        .matcher(winner)
                        .results()
                        .map(stage -> stage.group(1))
                        .toList(),
                Math.max(statistics.getInteger("totalKeysExamined"), statistics.getInteger("totalDocsExamined")),
                statistics.getInteger("totalDocsExamined"));
    }
}
