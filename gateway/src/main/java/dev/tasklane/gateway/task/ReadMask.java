package dev.tasklane.gateway.task;

import static java.util.stream.Collectors.toUnmodifiableMap;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.FieldMask;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Tells task-service which fields of its tasks a query needs. */
final class ReadMask {
    /** The fields of {@link Task} that are made from one of another name. */
    private static final Map<String, String> MADE_FROM =
            Map.of("_id", "id", "isCompleted", "status", "project", "projectId", "assignee", "assigneeId");

    private static final Map<String, String> PATHS = dev.tasklane.proto.Task.getDescriptor().getFields().stream()
            .collect(toUnmodifiableMap(FieldDescriptor::getJsonName, FieldDescriptor::getName));

    private ReadMask() {}

    static FieldMask of(Set<String> selected) {
        return FieldMask.newBuilder()
                .addAllPaths(selected.stream()
                        .map(field -> PATHS.get(MADE_FROM.getOrDefault(field, field)))
                        .filter(Objects::nonNull)
                        .toList())
                .build();
    }
}
