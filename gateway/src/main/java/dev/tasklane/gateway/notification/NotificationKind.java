package dev.tasklane.gateway.notification;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.graphql.Description;

@Description("What a notification tells of.")
public enum NotificationKind {
    assigned,
    mentioned,
    commented,
    completed,
    reminder;

    dev.tasklane.proto.NotificationKind toProto() {
        return dev.tasklane.proto.NotificationKind.valueOf("NOTIFICATION_KIND_" + name().toUpperCase(Locale.ROOT));
    }

    static NotificationKind of(dev.tasklane.proto.NotificationKind kind) {
        return Stream.of(values())
                .filter(known -> known.toProto() == kind)
                .findAny()
                .orElse(commented);
    }
}
