package dev.tasklane.common.testing;

import dev.tasklane.common.rpc.Channels;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;

/**
 * Gives the service under test a real mongod and keys. All three inner addresses lead to its own gRPC port, so a test
 * reaches it through {@link Channels}, and a {@code @GrpcService} among the tests can play another service.
 */
public class TestDeployment implements QuarkusTestResourceLifecycleManager {

    @Override
    public Map<String, String> start() {
        int port = freePort();
        return Map.of(
                "tasklane.mongo-url",
                System.getenv("TASKLANE_MONGO_URL"),
                "tasklane.keys-dir",
                TestKeys.create().toString(),
                "tasklane.auth-address",
                "127.0.0.1:" + port,
                "tasklane.tasks-address",
                "127.0.0.1:" + port,
                "tasklane.comms-address",
                "127.0.0.1:" + port,
                "quarkus.http.host",
                "127.0.0.1",
                "quarkus.management.host",
                "127.0.0.1",
                "quarkus.grpc.server.test-port",
                Integer.toString(port));
    }

    @Override
    public void stop() {}

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
