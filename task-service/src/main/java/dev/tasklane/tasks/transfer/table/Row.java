package dev.tasklane.tasks.transfer.table;

import dev.tasklane.tasks.transfer.draft.Draft;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.value.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a table. A reader takes the cells that it understands, and the rest is kept, so none is lost unseen. */
public final class Row {
    private final Header header;
    private final List<String> cells;
    private final long line;

    Row(Header header, List<String> cells, long line) {
        this.header = header;
        this.cells = new ArrayList<>(cells);
        this.line = line;
    }

    /** A copy of the row, under another reading of its header. */
    public Row under(Header other) {
        return new Row(other, cells, line);
    }

    /** The cell under that title, whatever it means. */
    public String peek(String title) {
        return header.placesTitled(List.of(Vocabulary.bare(title))).stream()
                .filter(this::isFilled)
                .findFirst()
                .map(cells::get)
                .orElse("");
    }

    /** Changes all cells but those that hold a user's own prose. */
    public void replaceValues(UnaryOperator<String> change) {
        List<Integer> prose = Stream.of(Column.NAME, Column.DESCRIPTION, Column.COMMENT)
                .flatMap(this::filled)
                .toList();
        IntStream.range(0, cells.size())
                .filter(place -> isFilled(place) && !prose.contains(place))
                .forEach(place -> cells.set(place, change.apply(cells.get(place))));
    }

    public long line() {
        return line;
    }

    public void replaceAll(UnaryOperator<String> change) {
        cells.replaceAll(change);
    }

    public void replaceAll(Column column, UnaryOperator<String> change) {
        filled(column).forEach(place -> cells.set(place, change.apply(cells.get(place))));
    }

    /** The filled cells of this meaning, which stay in the row. */
    public List<String> peekAll(Column column) {
        return filled(column).map(cells::get).toList();
    }

    public String peek(Column column) {
        return filled(column).findFirst().map(cells::get).orElse("");
    }

    public String take(Column column) {
        return take(column, Optional::of).orElse("");
    }

    /** Takes the first cell of this meaning that can be read. */
    public <T> Optional<T> take(Column column, Function<String, Optional<T>> reader) {
        for (int place : header.placesOf(column)) {
            Optional<T> value = isFilled(place) ? reader.apply(cells.get(place)) : Optional.empty();
            if (value.isPresent()) {
                cells.set(place, "");
                return value;
            }
        }
        return Optional.empty();
    }

    /** Like {@link #take(Column, Function)}, with a warning if there is a value and it cannot be read. */
    public <T> Optional<T> take(Column column, Function<String, Optional<T>> reader, Warnings warnings) {
        Optional<T> value = take(column, reader);
        if (value.isEmpty()) {
            filled(column)
                    .findFirst()
                    .ifPresent(place -> warnings.add(
                            "Values under “" + header.title(place) + "” that could not be read are in the description",
                            cells.get(place)));
        }
        return value;
    }

    public List<String> takeAll(Column column) {
        List<String> values = peekAll(column);
        filled(column).forEach(place -> cells.set(place, ""));
        return values;
    }

    /** Moves all that nobody took into the task's notes, in an order that is not the columns'. */
    public void keepRest(Draft task, Warnings warnings) {
        Stream.concat(
                        Stream.of(Column.BOOKKEEPING, Column.ID).flatMap(this::filled),
                        IntStream.range(0, cells.size())
                                .filter(place -> isFilled(place) && Embedded.isMachineData(cells.get(place)))
                                .boxed())
                .distinct()
                .toList()
                .forEach(place -> {
                    warnings.add("Columns that only the other tool has a use for were left out", header.title(place));
                    cells.set(place, "");
                });
        IntStream.range(0, cells.size())
                .filter(this::isFilled)
                .boxed()
                .sorted(Comparator.comparing(header::title))
                .forEach(place -> {
                    task.note(header.title(place), cells.get(place));
                    warnings.add("What has no field of its own is in the description", header.title(place));
                });
    }

    /** What is left, to show in a warning. */
    public String rest() {
        return cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", "));
    }

    private Stream<Integer> filled(Column column) {
        return header.placesOf(column).stream().filter(this::isFilled);
    }

    private boolean isFilled(int place) {
        return place < cells.size() && !cells.get(place).isEmpty();
    }
}
