package dev.tasklane.gateway.task;

import org.eclipse.microprofile.graphql.Description;

@Description("How pressing a task is.")
public enum Priority {
    none(dev.tasklane.proto.Priority.PRIORITY_NONE),
    low(dev.tasklane.proto.Priority.PRIORITY_LOW),
    medium(dev.tasklane.proto.Priority.PRIORITY_MEDIUM),
    high(dev.tasklane.proto.Priority.PRIORITY_HIGH),
    urgent(dev.tasklane.proto.Priority.PRIORITY_URGENT);

    final dev.tasklane.proto.Priority proto;

    Priority(dev.tasklane.proto.Priority proto) {
        this.proto = proto;
    }

    static Priority of(dev.tasklane.proto.Priority priority) {
        return switch (priority) {
            case PRIORITY_NONE, UNRECOGNIZED -> none;
            case PRIORITY_LOW -> low;
            case PRIORITY_MEDIUM -> medium;
            case PRIORITY_HIGH -> high;
            case PRIORITY_URGENT -> urgent;
        };
    }
}
