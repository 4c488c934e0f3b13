package dev.tasklane.common.input;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import java.util.Locale;
import java.util.regex.Pattern;

/** The checks that all text from users goes through. Lengths count characters, not UTF-16 units. */
public final class Texts {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");

    private Texts() {}

    /** One line that is not blank. Line breaks and other control characters become a space. */
    public static String line(String field, String text, int maxLength) {
        return required(field, BREAKS.matcher(text).replaceAll(" ").strip(), maxLength);
    }

    public static String required(String field, String text, int maxLength) {
        if (text.isBlank()) {
            throw invalidInput(
                    field, String.format(Locale.ROOT, "The %s must have 1 to %,d characters.", field, maxLength));
        }
        return limited(field, text, maxLength);
    }

    public static String limited(String field, String text, int maxLength) {
        if (length(text) > maxLength) {
            throw invalidInput(
                    field, String.format(Locale.ROOT, "The %s may have at most %,d characters.", field, maxLength));
        }
        return text;
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
