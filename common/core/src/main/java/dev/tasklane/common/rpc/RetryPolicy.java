package dev.tasklane.common.rpc;

import io.grpc.MethodDescriptor;
import io.grpc.ServiceDescriptor;
import io.grpc.Status;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The gRPC service config that says which calls are repeated. */
public final class RetryPolicy {
    /** The answer of a service that is starting or stopping and has not begun the call, which any method may then repeat. */
    public static final Status NOT_STARTED = Status.ABORTED.withDescription("not serving");

    private RetryPolicy() {}

    /** Only methods that their contract marks as idempotent are repeated after a failure of unknown outcome. */
    static Map<String, Object> serviceConfig(List<ServiceDescriptor> services) {
        List<Map<String, String>> repeatable = services.stream()
                .flatMap(service -> service.getMethods().stream())
                .filter(MethodDescriptor::isIdempotent)
                .map(method -> Map.of(
                        "service",
                        Objects.requireNonNull(method.getServiceName()),
                        "method",
                        Objects.requireNonNull(method.getBareMethodName())))
                .toList();
        return Map.of(
                "methodConfig",
                List.of(
                        retry(List.of(Map.of()), List.of("ABORTED")),
                        retry(repeatable, List.of("ABORTED", "UNAVAILABLE"))));
    }

    private static Map<String, Object> retry(List<Map<String, String>> methods, List<String> statuses) {
        return Map.of(
                "name",
                methods,
                "retryPolicy",
                Map.of(
                        "maxAttempts",
                        4.0,
                        "initialBackoff",
                        "0.025s",
                        "maxBackoff",
                        "0.5s",
                        "backoffMultiplier",
                        3.0,
                        "retryableStatusCodes",
                        statuses));
    }
}
