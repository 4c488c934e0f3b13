package dev.tasklane.gateway.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.proto.EditTasksReport;
import dev.tasklane.proto.TasksGrpc;
import io.grpc.Context;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ManyTasksTest extends GatewayFixture {
    @ParameterizedTest
    @CsvSource({"1, 0, 0, 9", "10, 6, 6, 30", "0, 1000, 0, 60"})
    void aBulkEditHasASecondMoreForEachTaskUpToAMinute(int updates, int deletions, int restores, long seconds) {
        AtomicLong secondsLeft = new AtomicLong();
        services.answer(TasksGrpc.getEditTasksMethod(), request -> {
            secondsLeft.set(Context.current().getDeadline().timeRemaining(TimeUnit.SECONDS));
            return EditTasksReport.getDefaultInstance();
        });
        Map<String, ?> data = Map.of(
                "updates", ids(updates).stream().map(id -> Map.of("_id", id)).toList(),
                "deleteIds", ids(deletions),
                "restoreIds", ids(restores));

        send(
                bearer(ann),
                "mutation($data: EditTasksInput!) { editTasks(data: $data) { changedIds } }",
                Map.of("data", data));

        // Some of the time has passed when the call arrives.
        assertThat(secondsLeft.get()).isBetween(seconds - 8, seconds);
    }

    private static List<String> ids(int count) {
        return IntStream.range(0, count).mapToObj(i -> "t" + i).toList();
    }
}
