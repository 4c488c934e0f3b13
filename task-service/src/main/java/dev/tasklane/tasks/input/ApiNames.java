package dev.tasklane.tasks.input;

import java.util.Locale;
import java.util.regex.Pattern;

/** How the public API, the activity and exports spell the constants of the contracts. */
public final class ApiNames {

    private static final Pattern PREFIX = Pattern.compile("^(TASK_STATUS|PRIORITY|PROJECT_ACCESS|RELATION_KIND)_");

    private ApiNames() {}

    /** Such as {@code in_progress}. */
    public static String of(Enum<?> constant) {
        return PREFIX.matcher(constant.name()).replaceFirst("").toLowerCase(Locale.ROOT);
    }
}
