package dev.tasklane.gateway;

import dev.tasklane.common.testing.TestKeys;
import dev.tasklane.mongod.Machine;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;

/** Keys and settings for the gateway under test. */
public class GatewayDeployment implements QuarkusTestResourceLifecycleManager {
    @Override
    public Map<String, String> start() {
        String services = "127.0.0.1:" + Machine.freePort();
        return Map.of(
                "tasklane.url", "https://tasks.example.com/",
                "tasklane.cors-origins", "https://friend.example.com",
                "tasklane.trusted-proxies", "127.0.0.1",
                "tasklane.web-dir", "src/test/resources/web",
                "tasklane.keys-dir", TestKeys.create().toString(),
                "tasklane.auth-address", services,
                "tasklane.tasks-address", services,
                "tasklane.comms-address", services,
                "quarkus.http.host", "127.0.0.1",
                "quarkus.management.host", "127.0.0.1");
    }

    @Override
    public void stop() {}
}
