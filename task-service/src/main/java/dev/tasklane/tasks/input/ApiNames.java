package dev.tasklane.tasks.input;

import java.util.Locale;

/** How the public API, the activity and exports spell the constants of the contracts. */
public final class ApiNames {

    private ApiNames() {}

    /** Such as {@code in_progress}. */
    public static String of(Enum<?> constant) {
        return constant.name()
                .replaceFirst("^(TASK_STATUS|PRIORITY|PROJECT_ACCESS)_", "")
                .toLowerCase(Locale.ROOT);
    }
}
