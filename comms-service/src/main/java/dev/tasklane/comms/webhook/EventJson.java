package dev.tasklane.comms.webhook;

import com.google.common.base.CaseFormat;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.WorkEvent;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The body of a webhook. Tasks, projects and comments have the fields and values that the GraphQL schema gives them. */
final class EventJson {
    private EventJson() {}

    static Map<String, Object> of(WorkEvent event) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("orgId", event.getOrgId());
        data.put("actorId", event.getActorId());
        if (event.hasTask()) {
            Map<String, @Nullable Object> task = fieldsOf(event.getTask());
            task.put("isCompleted", event.getTask().getStatus() == TaskStatus.TASK_STATUS_DONE);
            data.put("task", task);
        }
        if (event.hasProject()) {
            Map<String, @Nullable Object> project = fieldsOf(event.getProject());
            // It says what a caller may do, and here is none.
            project.remove("access");
            data.put("project", project);
        }
        if (event.hasComment()) {
            data.put("comment", fieldsOf(event.getComment()));
        }
        if (event.getChangedCount() > 0) {
            data.put("changed", event.getChangedList());
        }
        if (event.getType().equals("import.finished")) {
            data.put(
                    "projectIds",
                    event.getProjectIdsList().stream().map(Strings::emptyToNull).toList());
        }
        return ImmutableMap.of(
                "type",
                event.getType(),
                "timestamp",
                Instant.ofEpochMilli(event.getAt()).toString(),
                "data",
                data);
    }

    private static Map<String, @Nullable Object> fieldsOf(Message message) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        for (FieldDescriptor field : message.getDescriptorForType().getFields()) {
            boolean isAbsent = field.hasPresence() && !message.hasField(field);
            json.put(
                    field.getName().equals("id") ? "_id" : field.getJsonName(),
                    isAbsent ? null : valueOf(message.getField(field)));
        }
        return json;
    }

    private static Object valueOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(EventJson::valueOf).toList();
        }
        if (value instanceof EnumValueDescriptor constant) {
            String prefix = CaseFormat.UPPER_CAMEL.to(
                            CaseFormat.UPPER_UNDERSCORE, constant.getType().getName()) + "_";
            return constant.getName().substring(prefix.length()).toLowerCase(Locale.ROOT);
        }
        return value instanceof Message message ? fieldsOf(message) : value;
    }
}
