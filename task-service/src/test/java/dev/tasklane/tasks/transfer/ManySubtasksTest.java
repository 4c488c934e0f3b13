package dev.tasklane.tasks.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports whose sub-tasks are put under their parents many at a time. */
@QuarkusTest
class ManySubtasksTest extends TransferFixture {
    @Test
    void aParentIsWrittenOnceForManySubtasksAndNotAgainByARepeat() {
        String content = fileOf(Stream.concat(
                Stream.of(row("top", "", "todo")),
                IntStream.range(0, 60).mapToObj(n -> row("t" + n, "top", n % 3 == 0 ? "done" : "todo"))));

        for (int time = 0; time < 2; time++) {
            assertThat(upload(file("plan.json"), content).getWarningsList()).isEmpty();
            assertThat(byId("top"))
                    .extracting(Task::getSubtaskCount, Task::getDoneSubtaskCount, task -> (int) task.getVersion())
                    .containsExactly(60, 20, 4);
        }
        assertThat(names(where().setParentId("top"))).hasSize(60);
    }

    @Test
    void manyTreesAreWholeInWhateverOrderTheFileHasThem() {
        upload(
                file("plan.json"),
                fileOf(IntStream.range(0, 20)
                        .boxed()
                        .flatMap(n -> Stream.of(
                                row("leaf" + n, "middle" + n, "done"),
                                row("top" + n, "", "todo"),
                                row("middle" + n, "top" + n, "todo"),
                                row("beside" + n, "top" + n, "done")))));

        for (int n = 0; n < 20; n++) {
            assertThat(List.of(byId("top" + n), byId("middle" + n), byId("leaf" + n)))
                    .extracting(task -> "%s %d/%d"
                            .formatted(task.getParentId(), task.getDoneSubtaskCount(), task.getSubtaskCount()))
                    .containsExactly(" 1/2", "top" + n + " 1/1", "middle" + n + " 0/0");
        }
    }

    @Test
    void ofSiblingsThatDoNotFitTogetherOnlyThosePastTheLimitAreLeftOut() {
        ImportReport report = upload(
                file("plan.json"),
                fileOf(Stream.concat(
                        Stream.of(row("top", "", "todo"), row("below", "t0", "todo")),
                        IntStream.range(0, 501).mapToObj(n -> row("t" + n, "top", "todo")))));

        assertThat(report.getWarningsList()).singleElement().asString().contains("were left out");
        assertThat(byId("top").getSubtaskCount()).isEqualTo(499);
        assertThat(Stream.of("below", "t498", "t499", "t500").map(id -> byId(id).getParentId()))
                .containsExactly("t0", "top", "", "");
    }

    @Test
    void aLongerFileAddsItsNewSubtasksAndLeavesThoseAloneThatWereDeletedOrTakenOut() {
        List<String> rows = List.of(
                row("top", "", "todo"),
                row("deleted", "top", "todo"),
                row("out", "top", "todo"),
                row("new", "top", "todo"));
        upload(file("plan.json"), fileOf(rows.stream().limit(3)));
        delete(byId("deleted"));
        update(change(byId("out")).addClear(Clear.CLEAR_PARENT));

        assertThat(upload(file("plan.json"), fileOf(rows.stream())).getWarningsList())
                .isEmpty();

        assertThat(names(where().setParentId("top"))).containsExactly("new");
        assertThat(byId("top").getSubtaskCount()).isEqualTo(1);
    }

    private Task byId(String id) {
        return reread(Task.newBuilder().setId(id).build());
    }

    private static String fileOf(Stream<String> tasks) {
        return tasks.collect(Collectors.joining(",", "{\"tasklane\": 1, \"tasks\": [", "]}"));
    }

    private static String row(String id, String parentId, String status) {
        return "{\"id\": \"%s\", \"name\": \"%s\", \"parentId\": \"%s\", \"status\": \"%s\"}"
                .formatted(id, id, parentId, status);
    }
}
