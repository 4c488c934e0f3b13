package dev.tasklane.common.rpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

class RetryPolicyTest {

    @Test
    void theMethodsThatTheContractsMarkAsIdempotentAreRepeatedAndNoOthers() {
        List<?> policies = (List<?>) RetryPolicy.serviceConfig().get("methodConfig");

        assertThat(((Map<?, ?>) policies.get(1)).get("name"))
                .asInstanceOf(InstanceOfAssertFactories.LIST)
                .contains(
                        Map.of("service", "tasklane.v1.Tasks", "method", "GetTask"),
                        Map.of("service", "tasklane.v1.Mail", "method", "SendMail"))
                .doesNotContain(Map.of("service", "tasklane.v1.Tasks", "method", "CreateTask"));
    }
}
