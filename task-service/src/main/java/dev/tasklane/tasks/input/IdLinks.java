package dev.tasklane.tasks.input;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A text names a person as {@code [@Ann](user:1234)}, and an attached file as {@code [plan.pdf](/attachments/1234)}. */
public final class IdLinks {
    /** What the target of a mention begins with. */
    public static final String PERSON = "user:";

    private static final Pattern TARGET = Pattern.compile("]\\((" + PERSON + "|/attachments/)([\\w-]{1,100})\\)");

    private IdLinks() {}

    /** Takes out the part of each such link that nobody sees. */
    public static String withoutTargets(String text) {
        return TARGET.matcher(text).replaceAll(" ");
    }

    public static String withIdsReplaced(String text, UnaryOperator<String> ofPerson, UnaryOperator<String> ofFile) {
        return TARGET.matcher(text).replaceAll(link -> {
            UnaryOperator<String> newId = link.group(1).equals(PERSON) ? ofPerson : ofFile;
            return "](" + link.group(1) + newId.apply(link.group(2)) + ")";
        });
    }
}
