package dev.tasklane.tasks.list;

import static dev.tasklane.common.error.ErrorCode.INVALID_INPUT;
import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.proto.Priority.PRIORITY_LOW;
import static dev.tasklane.proto.Priority.PRIORITY_URGENT;
import static dev.tasklane.proto.TaskSort.Field.FIELD_CREATED_AT;
import static dev.tasklane.proto.TaskSort.Field.FIELD_DUE_DATE;
import static dev.tasklane.proto.TaskSort.Field.FIELD_FIRST_LABEL;
import static dev.tasklane.proto.TaskSort.Field.FIELD_NAME;
import static dev.tasklane.proto.TaskSort.Field.FIELD_PRIORITY;
import static dev.tasklane.proto.TaskSort.Field.FIELD_PROGRESS;
import static dev.tasklane.proto.TaskSort.Field.FIELD_START_DATE;
import static dev.tasklane.proto.TaskSort.Field.FIELD_UPDATED_AT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.FieldMask;
import dev.tasklane.common.testing.Outcome;
import dev.tasklane.common.testing.Samples;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskFilters;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.proto.TasksGrpc;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PagingTest extends TaskServiceFixture {

    private final Samples samples = new Samples(5);

    @Test
    void tasksSortOldestFirstOrByAnyField() {
        Task banana = create(named("banana").setPriority(PRIORITY_URGENT));
        create(named("Éclair").setDueDate("2027-01-02").setPriority(PRIORITY_LOW));
        create(named("Fig").setDueDate("2026-12-31").setPriority(PRIORITY_LOW));
        clock.advance(Duration.ofSeconds(1));
        update(change(banana).setDescription("Ripe"));

        assertThat(names(where())).containsExactly("banana", "Éclair", "Fig");
        assertThat(names(where(), by(FIELD_NAME, true))).containsExactly("Fig", "Éclair", "banana");
        assertThat(names(where(), by(FIELD_DUE_DATE, false))).containsExactly("Fig", "Éclair", "banana");
        assertThat(names(where(), by(FIELD_UPDATED_AT, true))).startsWith("banana");
        assertThat(names(where(), by(FIELD_PRIORITY, true), by(FIELD_DUE_DATE, false)))
                .containsExactly("banana", "Fig", "Éclair");
    }

    @Test
    void progressFollowsTheSubtasks() {
        Task half = create(named("Half"));
        Task unbegun = create(named("Unbegun"));
        create(named("Open").setParentId(half.getId()));
        Task finished = create(named("Finished").setParentId(half.getId()));
        Task only = create(named("Only").setParentId(unbegun.getId()));
        TaskFilters.Builder parents = where().setHasSubtasks(true);

        update(change(finished).setIsCompleted(true));
        assertThat(names(parents, by(FIELD_PROGRESS, false))).containsExactly("Unbegun", "Half");
        update(change(only).setIsCompleted(true));
        assertThat(names(parents, by(FIELD_PROGRESS, false))).containsExactly("Half", "Unbegun");
        delete(only);
        assertThat(names(parents, by(FIELD_PROGRESS, false))).containsExactly("Half");
    }

    @Test
    void aSortByAValueThatTasksMayLackIsRefusedUnlessTheyAreLeftOut() {
        for (TaskSort.Field field : List.of(FIELD_START_DATE, FIELD_FIRST_LABEL, FIELD_PROGRESS)) {
            assertInvalid("sortBy", () -> names(where(), by(field, false)));
        }
        assertInvalid("sortBy", () -> names(where().setHasLabels(false), by(FIELD_FIRST_LABEL, false)));
    }

    @Test
    void aPageOfVeryLongTasksEndsEarlyAndItsCursorLeadsToTheRest() {
        seed(200, (task, number) -> task.setDescription("x".repeat(50_000)));

        TaskPage first = page(listOf(where()).setLimit(1_000).setWithTotal(true));
        TaskPage second = page(listOf(where()).setLimit(1_000).setAfter(first.getNextCursor()));

        assertThat(first.getTasksCount()).isBetween(160, 170);
        assertThat(first.getTotal()).isEqualTo(200).isEqualTo(first.getTasksCount() + second.getTasksCount());
    }

    @Test
    void anOffsetSkipsTasksButTheTotalCountsThemAll() {
        seed(5, (task, number) -> {});

        TaskPage last = page(listOf(where()).setOffset(3).setLimit(2).setWithTotal(true));

        assertThat(last.getTasksList()).extracting(Task::getName).containsExactly("3", "4");
        assertThat(last.getTotal()).isEqualTo(5);
        assertThat(last.hasNextCursor()).isFalse();
        assertThat(List.of(2, 9))
                .map(most -> page(listOf(where()).setLimit(1).setWithTotal(true).setCountUpTo(most))
                        .getTotal())
                .containsExactly(2L, 5L);
        assertThat(page(listOf(where()).setLimit(9).setWithTotal(true).setCountUpTo(2))
                        .getTotal())
                .isEqualTo(2);
        assertInvalid("countUpTo", () -> page(listOf(where()).setCountUpTo(0)));
        assertInvalid("limit", () -> page(listOf(where()).setLimit(1_001)));
        assertInvalid("offset", () -> page(listOf(where()).setOffset(-1)));
    }

    @ParameterizedTest(name = "in one project: {0}")
    @ValueSource(booleans = {false, true})
    void pagingByCursorUnderAnySortReturnsEachTaskOnceWhileOthersAreAdded(boolean inOneProject) {
        for (TaskSort[] order : everySortAndSomePairs()) {
            owner = stranger();
            String project = createProject("Launch").getId();
            TaskFilters.Builder sortable =
                    where().setHasStartDate(true).setHasLabels(true).setHasSubtasks(true);
            if (inOneProject) {
                sortable.setProjectId(project);
            }
            ObjIntConsumer<Task.Builder> tied = (task, number) ->
                    withManyTies(inOneProject || number % 3 == 0 ? task.setProjectId(project) : task, number);
            seed(20, tied);
            List<Task> before = page(listOf(sortable, order)).getTasksList();
            assertThat(before).hasSize(20);

            List<Task> seen = new ArrayList<>();
            ListTasksRequest.Builder request = listOf(sortable, order).setLimit(4);
            TaskPage page;
            do {
                page = page(request);
                seen.addAll(page.getTasksList());
                assertThat(page(request.clone().setReadMask(FieldMask.getDefaultInstance()))
                                .getNextCursor())
                        .as("the cursor when no field is asked for")
                        .isEqualTo(page.getNextCursor());
                request.setAfter(page.getNextCursor());
                seed(2, tied);
            } while (page.hasNextCursor());

            assertThat(seen).as(Arrays.toString(order)).doesNotHaveDuplicates().containsSubsequence(before);
        }
    }

    @Test
    void aCursorOfAnotherSortOrWithAnOperatorInItIsRefused() {
        seed(2, (task, number) -> {});
        String cursor = page(listOf(where()).setLimit(1)).getNextCursor();

        assertInvalid(
                "after", () -> page(listOf(where(), by(FIELD_CREATED_AT, true)).setAfter(cursor)));
        assertInvalid("after", () -> page(listOf(where()).setAfter(encode("{\"serial _id\": [{\"$ne\": 0}, \"\"]}"))));
        assertInvalid("after", () -> page(listOf(where()).setAfter(encode("{\"serial _id\": [/a/, \"\"]}"))));
    }

    @Test
    void aDamagedCursorIsAnotherPlaceInTheListOrIsRefused() {
        seed(3, this::withManyTies);
        ListTasksRequest.Builder request =
                listOf(where(), by(FIELD_NAME, false), by(FIELD_PRIORITY, true)).setLimit(1);
        String cursor = page(request).getNextCursor();
        String inside = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);

        for (int round = 0; round < 300; round++) {
            request.setAfter(
                    samples.oneOf(List.of(samples.damage(cursor), encode(samples.damage(inside)), samples.noise())));
            assertThat(Outcome.of(tasks(owner), TasksGrpc.getListTasksMethod(), request.build())
                            .refusal())
                    .as(request.getAfter())
                    .isIn(null, INVALID_INPUT);
        }
    }

    private List<TaskSort[]> everySortAndSomePairs() {
        List<TaskSort> sorts = IntStream.range(2, 2 * FIELD_PROGRESS.getNumber() + 2)
                .mapToObj(number -> by(TaskSort.Field.forNumber(number / 2), number % 2 == 0))
                .toList();
        return Stream.concat(
                        sorts.stream().map(sort -> new TaskSort[] {sort}),
                        sorts.stream().map(sort -> new TaskSort[] {sort, samples.oneOf(sorts)}))
                .toList();
    }

    private void withManyTies(Task.Builder task, int number) {
        task.setName(samples.oneOf(List.of("a", "A", "say \"é\" \\", "😀", "\uFFFD", "$z")))
                .setPriorityValue(samples.below(2))
                .setNumber(1 + samples.below(9))
                .setStartDate("2026-12-0" + (1 + samples.below(2)))
                .addAllLabels(samples.oneOf(List.of(List.of("b", "a"), List.of("a", "z"), List.of("Z"))))
                .setSubtaskCount(2 + samples.below(2))
                .setDoneSubtaskCount(samples.below(3));
        if (number % 2 == 0) {
            task.setDueDate("2027-01-0" + (1 + samples.below(2)));
        }
    }

    private static String encode(String json) {
        return Base64.getUrlEncoder().encodeToString(json.getBytes(StandardCharsets.UTF_8));
    }
}
