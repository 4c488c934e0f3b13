package dev.tasklane.tasks.webhook;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of event that a webhook can ask for. */
public enum EventType {
    TASK_CREATED,
    TASK_UPDATED,
    TASK_DELETED,
    TASK_RESTORED,
    COMMENT_CREATED,
    PROJECT_CREATED,
    PROJECT_UPDATED,
    PROJECT_DELETED,
    IMPORT_FINISHED;

    /** Such as {@code task.created}. */
    public String apiName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    static List<String> checked(List<String> asked) {
        List<String> known = Stream.of(values()).map(EventType::apiName).toList();
        if (!known.containsAll(asked)) {
            throw invalidInput("events", "The events may be any of " + String.join(", ", known) + ".");
        }
        return asked.stream().distinct().toList();
    }
}
