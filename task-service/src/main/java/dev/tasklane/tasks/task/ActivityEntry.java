package dev.tasklane.tasks.task;

import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.Activity;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a task's activity. Values are cut short: it is a history, not a second copy of every description. */
@RegisterForReflection
public record ActivityEntry(
        @Nullable String actorId,
        long at,
        String field,
        @Nullable String from,
        @Nullable String to) {
    public static final String RESTORED = "restored";

    private static final int MAX_VALUE = 500;

    public ActivityEntry {
        from = shorten(from);
        to = shorten(to);
    }

    public static ActivityEntry created(String actorId, long at) {
        return new ActivityEntry(actorId, at, "created", null, null);
    }

    /** For a value that is a list. */
    public static String mapEach(String value, UnaryOperator<String> change) {
        return Stream.of(value.split(", ", -1)).map(change).collect(Collectors.joining(", "));
    }

    public Activity toProto() {
        Activity.Builder activity = Activity.newBuilder().setAt(at).setField(field);
        Optional.ofNullable(actorId).ifPresent(activity::setActorId);
        Optional.ofNullable(from).ifPresent(activity::setFrom);
        Optional.ofNullable(to).ifPresent(activity::setTo);
        return activity.build();
    }

    private static @Nullable String shorten(@Nullable String value) {
        return value == null ? null : Texts.shortened(value, MAX_VALUE);
    }
}
