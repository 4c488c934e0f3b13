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
        return required(field, oneLine(text), maxLength);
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

    public static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    public static String first(String text, int maxLength) {
        return length(text) <= maxLength ? text : text.substring(0, text.offsetByCodePoints(0, maxLength));
    }

    /** Ends in an ellipsis if it was cut. */
    public static String shortened(String text, int maxLength) {
        return length(text) <= maxLength ? text : first(text, maxLength - 1) + "…";
    }
}
