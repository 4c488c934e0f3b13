package dev.tasklane.common.testing;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.mongod.Machine;
import dev.tasklane.mongod.Mongod;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the service under test a real mongod and keys. All three inner addresses lead to its own gRPC port, so a test
 * reaches it through {@link Channels}, and a {@code @GrpcService} among the tests can play another service.
 */
public class TestDeployment implements QuarkusTestResourceLifecycleManager {
    private @Nullable Mongod mongod;

    @Override
    public Map<String, String> start() {
        mongod = Mongod.startTemporary();
        int port = Machine.freePort();
        return Map.of(
                "tasklane.mongo-url",
                mongod.url(),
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
    public void stop() {
        if (mongod != null) {
            mongod.close();
        }
    }
}
