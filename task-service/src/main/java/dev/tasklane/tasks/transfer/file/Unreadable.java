package dev.tasklane.tasks.transfer.file;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.errorprone.annotations.FormatMethod;
import dev.tasklane.common.error.TasklaneException;
import java.util.Locale;

/** The refusal of a file as a whole. */
public final class Unreadable {
    private Unreadable() {}

    @FormatMethod
    public static TasklaneException because(String format, Object... values) {
        return invalidInput("file", String.format(Locale.ROOT, format, values));
    }
}
