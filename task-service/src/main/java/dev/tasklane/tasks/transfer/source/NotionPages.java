package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.transfer.file.Bytes;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.table.Header;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages in a zip of Notion's, whose text is the description of the task of the same name. */
final class NotionPages {
    private static final Pattern PAGE = Pattern.compile("(?s).* \\p{XDigit}{32}\\.md");
    private static final Pattern TABLE = Pattern.compile("(?s).* \\p{XDigit}{32}(_all)?\\.csv");
    /** The title, and then the lines that may be properties. */
    private static final Pattern HEAD = Pattern.compile("\\A# .*+\\n*+((?:[^\\n:]{1,100}+: .*+(?:\\n|\\z))*+)");

    private static final int MAX_LENGTH = 2_000_000;

    private static final Pattern LINK =
            Pattern.compile("\\]\\(([^\\s()]{1,2000}+(?:\\([^\\s()]{0,200}+\\)[^\\s()]{0,2000}+){0,5}+)\\)");

    /** @param folder where its links begin */
    private record Page(String folder, TextFile file) {}

    private final Map<String, Deque<Page>> byTitle = new HashMap<>();
    private final Function<String, Optional<String>> addressOfFile;

    /** @param addressOfFile for the path of a file in the zip, if that is to be attached */
    NotionPages(Function<String, Optional<String>> addressOfFile) {
        this.addressOfFile = addressOfFile;
    }

    static boolean isTable(String path) {
        return TABLE.matcher(path).matches();
    }

    static boolean isPage(String path) {
        return PAGE.matcher(path).matches();
    }

    void add(String path, Bytes page) throws IOException {
        TextFile file = new TextFile(page, "UTF-8");
        String title =
                file.beginning(Limits.MAX_NAME).lines().findFirst().orElse("").replaceFirst("^# ", "");
        byTitle.computeIfAbsent(TextFile.tidy(title), first -> new ArrayDeque<>())
                .add(new Page(path.substring(0, path.lastIndexOf('/') + 1), file));
    }

    /** Empty if no page has that title. Nothing says which of several is which task's, so then it is empty too. */
    String textOf(String title, Header ofTable) {
        Deque<Page> pages = byTitle.getOrDefault(title, new ArrayDeque<>());
        if (pages.size() != 1) {
            return "";
        }
        try {
            Page page = pages.remove();
            String text = HEAD.matcher(TextFile.tidy(page.file().beginning(MAX_LENGTH)))
                    .replaceFirst(head -> Matcher.quoteReplacement(withoutProperties(head.group(1), ofTable)))
                    .strip();
            return LINK.matcher(text)
                    .replaceAll(link -> Matcher.quoteReplacement(
                            "](" + addressOf(page, link.group(1)).orElse(link.group(1)) + ")"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The table has those already. Any other line is the page's own text, even if it looks like one. */
    private static String withoutProperties(String lines, Header ofTable) {
        return lines.lines()
                .filter(line -> !ofTable.has(line.split(": ", 2)[0]))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private Optional<String> addressOf(Page page, String link) {
        try {
            String path = page.folder() + URLDecoder.decode(link.replace("+", "%2B"), StandardCharsets.UTF_8);
            return isPage(path) || isTable(path) ? Optional.empty() : addressOfFile.apply(path);
        } catch (IllegalArgumentException noPath) {
            return Optional.empty();
        }
    }

    /** The titles of the pages that no task has taken. */
    Stream<String> untaken() {
        return byTitle.entrySet().stream()
                .filter(pages -> !pages.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .sorted();
    }
}
