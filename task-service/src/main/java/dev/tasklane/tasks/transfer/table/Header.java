package dev.tasklane.tasks.transfer.table;

import dev.tasklane.common.input.Texts;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that names a table's columns. */
public final class Header {
    private static final int MAX_TITLE = 100;
    private static final Pattern GAPS = Pattern.compile("[ _]+");
    private static final Pattern CUSTOM_FIELD =
            Pattern.compile("(?i)(?:custom field|benutzerdefiniertes feld) [(（](.+)[)）]");

    private final List<String> written;
    private final List<String> titles;
    private final List<String> bareTitles;
    private final Map<Column, List<Integer>> places = new EnumMap<>(Column.class);

    Header(List<String> cells) {
        written = cells.stream().map(cell -> Lines.fit(cell, MAX_TITLE)).toList();
        titles = written.stream()
                .map(Header::withoutWrapper)
                .map(Header::inSentenceCase)
                .toList();
        bareTitles = written.stream().map(Vocabulary::bare).toList();
        for (Column column : Column.values()) {
            give(column, placesTitled(column.headers));
        }
        give(
                Column.PROGRESS,
                placesOf(Column.COMPLETED).stream()
                        .filter(place -> written.get(place).contains("%"))
                        .toList());
    }

    private Header(Header original) {
        written = original.written;
        titles = original.titles;
        bareTitles = original.bareTitles;
        places.putAll(original.places);
    }

    /** A copy in which the columns of these titles have that meaning, before any others that have it. */
    public Header with(Column column, List<String> bare) {
        return withPlaces(column, placesTitled(bare));
    }

    Header withPlaces(Column column, List<Integer> chosen) {
        Header copy = new Header(this);
        copy.give(column, chosen);
        return copy;
    }

    /** A copy in which these columns have no meaning, and so end up in the description. */
    Header without(List<Integer> unwanted) {
        Header copy = new Header(this);
        copy.clear(unwanted);
        return copy;
    }

    private void clear(List<Integer> cleared) {
        Set<Integer> gone = Set.copyOf(cleared);
        places.replaceAll((column, former) ->
                former.stream().filter(place -> !gone.contains(place)).toList());
        places.values().removeIf(List::isEmpty);
    }

    private void give(Column column, List<Integer> chosen) {
        if (!chosen.isEmpty()) {
            clear(chosen);
            places.put(
                    column,
                    Stream.concat(chosen.stream(), placesOf(column).stream()).toList());
        }
    }

    /** In the order of the titles. */
    List<Integer> placesTitled(List<String> bare) {
        return IntStream.range(0, bareTitles.size())
                .filter(place -> bare.contains(bareTitles.get(place)))
                .boxed()
                .sorted(Comparator.comparing(place -> bare.indexOf(bareTitles.get(place))))
                .toList();
    }

    Optional<Column> meaningOf(int place) {
        return places.keySet().stream()
                .filter(column -> placesOf(column).contains(place))
                .findAny();
    }

    String asWritten(int place) {
        return written.get(place);
    }

    public boolean has(Column column) {
        return places.containsKey(column);
    }

    public boolean has(String title) {
        return bareTitles.contains(Vocabulary.bare(title));
    }

    /** How likely it is that this row is the header. */
    public int score() {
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
