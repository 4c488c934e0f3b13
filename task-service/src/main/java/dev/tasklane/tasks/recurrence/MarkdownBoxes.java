package dev.tasklane.tasks.recurrence;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The boxes of a Markdown task list, such as {@code - [x] Done}. */
public final class MarkdownBoxes {
    /** A fenced block of code is matched as a whole, so that nothing in it is taken for a box. */
    private static final Pattern CODE_OR_TICK = Pattern.compile(
            "(?ms)^ {0,3}(```|~~~).*?(?:^ {0,3}\\1|\\z)|^([ \\t>]*+(?:[-*+]|\\d{1,9}[.)])[ \\t]++\\[)[xX](?=][ \\t])");

    private MarkdownBoxes() {}

    public static String untick(String markdown) {
        return CODE_OR_TICK
                .matcher(markdown)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(2) == null ? found.group() : found.group(2) + " "));
    }
}
