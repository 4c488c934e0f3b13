package dev.tasklane.common.rpc;

import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import io.grpc.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The gRPC service config that says which calls are repeated. */
public final class RetryPolicy {
    /** The answer of a service that is starting or stopping and has not begun the call, which any method may then repeat. */
    public static final Status NOT_STARTED = Status.ABORTED.withDescription("not serving");

    /** Read when the class is initialized, which for a native executable is while it is built. */
    private static final List<Map<String, String>> IDEMPOTENT_METHODS = findIdempotentMethods();

    private RetryPolicy() {}

    /** Only methods that their contract marks as idempotent are repeated after a failure of unknown outcome. */
    static Map<String, Object> serviceConfig() {
        return Map.of(
                "methodConfig",
                List.of(
                        retry(List.of(Map.of()), List.of("ABORTED")),
                        retry(IDEMPOTENT_METHODS, List.of("ABORTED", "UNAVAILABLE"))));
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

    private static List<Map<String, String>> findIdempotentMethods() {
        try (InputStream contracts = Objects.requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream("tasklane-contracts.desc"))) {
            return FileDescriptorSet.parseFrom(contracts).getFileList().stream()
                    .flatMap(file -> file.getServiceList().stream()
                            .flatMap(service -> service.getMethodList().stream()
                                    .filter(method -> method.getOptions().hasIdempotencyLevel())
                                    .map(method -> Map.of(
                                            "service",
                                            file.getPackage() + "." + service.getName(),
                                            "method",
                                            method.getName()))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
