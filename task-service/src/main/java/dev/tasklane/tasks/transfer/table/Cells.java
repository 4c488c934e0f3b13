package dev.tasklane.tasks.transfer.table;

import dev.tasklane.tasks.transfer.draft.Draft;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How values are spelled within one cell, for writing and for reading them back. */
public final class Cells {
    /** What a spreadsheet would run. Apostrophes before it count too, so that the guard can be taken off again. */
    private static final Pattern FORMULA = Pattern.compile("'*+(\\s*+[=+\\-@＝＋－＠]|[\\t\\r])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"]");
    private static final Pattern LABEL = Pattern.compile(" ?\"((?:[^\"]|\"\"){1,100}+)\"(?=[,;|\\n]|$)|([^,;|\\n]++)");
    private static final Pattern ITEM = Pattern.compile("(?:[-*] )?(?:\\[([ xX])] )?(.*)", Pattern.DOTALL);

    private Cells() {}

    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    public static String ofLabels(List<String> labels) {
        return labels.stream()
                .map(label -> NEEDS_QUOTES.matcher(label).find() ? '"' + label.replace("\"", "\"\"") + '"' : label)
                .collect(Collectors.joining(", "));
    }

    public static List<String> labels(String cell) {
        return LABEL.matcher(cell)
                .results()
                .map(label -> label.group(1) == null
                        ? label.group(2).strip()
                        : label.group(1).replace("\"\"", "\""))
                .distinct()
                .toList();
    }

    public static String ofItem(String text, boolean isDone) {
        return (isDone ? "[x] " : "[ ] ") + text;
    }

    public static List<Draft.Item> checklist(String cell) {
        return cell.lines()
                .map(line -> ITEM.matcher(line.strip()))
                .filter(Matcher::matches)
                .map(item -> new Draft.Item("", item.group(2), "x".equalsIgnoreCase(item.group(1))))
                .toList();
    }
}
