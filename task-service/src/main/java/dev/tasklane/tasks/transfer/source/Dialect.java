package dev.tasklane.tasks.transfer.source;

import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Header;
import dev.tasklane.tasks.transfer.table.Row;
import dev.tasklane.tasks.transfer.value.Dates;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** How one tool's table differs from anybody's: which headers only it has, what they mean, and how it spells values. */
final class Dialect {
    final Format format;
    /** Whether a date with an offset is an instant even at midnight, where it is otherwise taken for a plain day. */
    boolean meansInstants;
    /** Whether the rows come list by list, from left to right. */
    boolean hasListsInOrder;

    /** Whether teams name their statuses, which then make columns. If not, they only say whether a task is done. */
    boolean hasOwnStatuses = true;

    private final Predicate<Header> marks;
    private final Map<Column, List<String>> headers = new EnumMap<>(Column.class);
    private BiConsumer<Row, Dates> respelling = (row, dates) -> {};

    Dialect(Format format, Predicate<Header> marks) {
        this.format = format;
        this.marks = marks;
    }

    /** The tool is known by having all of these headers. Here and below, commas part them. */
    static Dialect of(Format format, String marks) {
        List<String> titles = Vocabulary.bareList(marks);
        return new Dialect(format, header -> titles.stream().allMatch(header::has));
    }

    Dialect reads(Column column, String titles) {
        headers.put(column, Vocabulary.bareList(titles));
        return this;
    }

    Dialect ignores(String titles) {
        return reads(Column.BOOKKEEPING, titles);
    }

    /** Turns the tool's codes in that column into words that any table could have. */
    Dialect spells(Column column, Map<String, String> wordsByCode) {
        return rewrites((row, dates) -> row.replaceAll(column, code -> wordsByCode.getOrDefault(code, code)));
    }

    Dialect rewrites(BiConsumer<Row, Dates> change) {
        respelling = respelling.andThen(change);
        return this;
    }

    Dialect meaningInstants() {
        meansInstants = true;
        return this;
    }

    Dialect withFixedStatuses() {
        hasOwnStatuses = false;
        return this;
    }

    Dialect withListsInOrder() {
        hasListsInOrder = true;
        return this;
    }

    boolean isOf(Header header) {
        return marks.test(header);
    }

    Header read(Header plain) {
        Header header = plain;
        for (Map.Entry<Column, List<String>> meaning : headers.entrySet()) {
            header = header.with(meaning.getKey(), meaning.getValue());
        }
        return header;
    }

    void respell(Row row, Dates dates) {
        respelling.accept(row, dates);
    }
}
