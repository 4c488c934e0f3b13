package dev.tasklane.tasks.transfer.table;

import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The row that names a table's columns. */
public final class Header {
    private static final int MAX_TITLE = 100;
    private static final Pattern GAPS = Pattern.compile("[ _]+");
    private static final Pattern CUSTOM_FIELD =
            Pattern.compile("(?i)(?:custom field|benutzerdefiniertes feld) [(（](.+)[)）]");

    private final List<String> titles;
    private final List<String> bareTitles;
    private final Map<Column, List<Integer>> places = new EnumMap<>(Column.class);

    Header(List<String> cells) {
        List<String> written =
                cells.stream().map(cell -> Lines.fit(cell, MAX_TITLE)).toList();
        titles = written.stream()
                .map(Header::withoutWrapper)
                .map(Header::inSentenceCase)
                .toList();
        bareTitles = written.stream().map(Vocabulary::bare).toList();
        for (Column column : Column.values()) {
            List<Integer> found = IntStream.range(0, bareTitles.size())
                    .filter(place -> column.headers.contains(bareTitles.get(place)))
                    .boxed()
                    .sorted(Comparator.comparing(place -> column.headers.indexOf(bareTitles.get(place))))
                    .toList();
            if (!found.isEmpty()) {
                places.put(column, found);
            }
        }
    }

    public boolean has(Column column) {
        return places.containsKey(column);
    }

    public boolean has(String title) {
        return bareTitles.contains(Vocabulary.bare(title));
    }

    /** How likely it is that this row is the header. */
    int score() {
        return places.size();
    }

    int width() {
        return titles.size();
    }

    List<Integer> placesOf(Column column) {
        return places.getOrDefault(column, List.of());
    }

    String title(int place) {
        return place < titles.size() && !titles.get(place).isEmpty() ? titles.get(place) : "Column " + (place + 1);
    }

    private static String withoutWrapper(String title) {
        Matcher custom = CUSTOM_FIELD.matcher(title);
        return custom.matches() ? custom.group(1) : title;
    }

    /** So that a description reads the same however the header was typed. */
    private static String inSentenceCase(String title) {
        String words = GAPS.matcher(title).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        String initial = Texts.first(words, 1);
        return initial.toUpperCase(Locale.ROOT) + words.substring(initial.length());
    }
}
