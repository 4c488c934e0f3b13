package dev.tasklane.gateway.http;

import static dev.tasklane.common.testing.Waiting.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.TasksGrpc;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SlowReadersTest extends GatewayFixture {
    private static final String LARGE = "{\"query\": \"{ getTasks { data { description } } }\"}";

    @Test
    void whileLargeAnswersLieUnreadAnotherIsRefusedAndSmallOnesGoOn() throws IOException {
        Task task = Task.newBuilder()
                .setStatus(TaskStatus.TASK_STATUS_TODO)
                .setDescription("x".repeat(25 << 20))
                .build();
        services.answer(
                TasksGrpc.getListTasksMethod(),
                request -> TaskPage.newBuilder().addTasks(task).build());

        try (Socket first = askForLarge();
                Socket second = askForLarge()) {
            assertThat(statusOn(first)).isEqualTo(200);
            assertThat(statusOn(second)).isEqualTo(200);

            assertThat(statusOfAnother()).isEqualTo(503);
            assertThat(ask("{ getTasks { data { name } } }").getList("data.getTasks.data"))
                    .hasSize(1);
        }

        await().until(() -> statusOfAnother() == 200);
    }

    private int statusOfAnother() throws IOException {
        try (Socket socket = askForLarge()) {
            return statusOn(socket);
        }
    }

    private Socket askForLarge() throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port);
        String request = String.join(
                "\r\n",
                "POST /graphql HTTP/1.1",
                "Host: localhost",
                "Content-Type: application/json",
                "Authorization: " + bearer(ann),
                "Content-Length: " + LARGE.length(),
                "",
                LARGE);
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    /** Reads no further. */
    private static int statusOn(Socket socket) throws IOException {
        String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
        return Integer.parseInt(start.substring("HTTP/1.1 ".length()));
    }
}
