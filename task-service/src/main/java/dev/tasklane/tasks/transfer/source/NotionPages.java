package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.transfer.file.Bytes;
import dev.tasklane.tasks.transfer.file.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages in a zip of Notion's, whose text is the description of the task of the same name. */
final class NotionPages {
    private static final Pattern PAGE = Pattern.compile("(?s).* \\p{XDigit}{32}\\.md");
    private static final Pattern TABLE = Pattern.compile("(?s).* \\p{XDigit}{32}(_all)?\\.csv");
    /** The title, and then the properties that the table has too. */
    private static final Pattern HEAD = Pattern.compile("\\A# .*+\\n*+(?:[^\\n:]{1,100}+: .*+(?:\\n|\\z))*+");

    private static final int MAX_LENGTH = 2_000_000;

    private final Map<String, Deque<TextFile>> byTitle = new HashMap<>();

    static boolean isTable(String path) {
        return TABLE.matcher(path).matches();
    }

    static boolean isPage(String path) {
        return PAGE.matcher(path).matches();
    }

    void add(Bytes page) throws IOException {
        TextFile file = new TextFile(page, "UTF-8");
        String title =
                file.beginning(Limits.MAX_NAME).lines().findFirst().orElse("").replaceFirst("^# ", "");
        byTitle.computeIfAbsent(TextFile.tidy(title), first -> new ArrayDeque<>())
                .add(file);
    }

    /** Empty if no page has that title. Nothing says which of several is which task's, so then it is empty too. */
    String textOf(String title) {
        Deque<TextFile> pages = byTitle.getOrDefault(title, new ArrayDeque<>());
        if (pages.size() != 1) {
            return "";
        }
        try {
            return HEAD.matcher(TextFile.tidy(pages.remove().beginning(MAX_LENGTH)))
                    .replaceFirst("")
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
