package dev.tasklane.tasks.transfer.table;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.ImportPreview;
import dev.tasklane.tasks.transfer.draft.Lines;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.file.RationedReader;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Separated values, whatever separates them and whatever stands above the header. */
public final class Table {
    /** The first is for a table of one column, whose commas are part of the text. */
    private static final List<String> SEPARATORS = List.of("\u001F", ",", ";", "\t", "|");

    private static final int SAMPLE_LENGTH = 200_000;
    private static final int HEADER_WITHIN = 30;
    private static final int MAX_COLUMNS = 5_000;
    private static final Pattern TOTALS =
            Pattern.compile("(?i)```|(grand )?(totals?|sum|summe|gesamt):?(, [-+\\d.,% ]+)?");

    private static final int SAMPLE_ROWS = 200;
    private static final int EXAMPLE_LENGTH = 80;
    /** A line of code or of a form is no header, though its letters may spell one. */
    private static final Pattern SYNTAX = Pattern.compile("[<>{}\\[\\]=:#]");

    private static final Pattern WORDS =
            Pattern.compile("(?s)(?!\\p{L}+-\\d+$|\\p{XDigit}{12}|\\w+://\\S+$).*\\p{L}.*");

    private final TextFile file;
    private final CSVFormat format;
    private final long headerRecord;
    private final Header header;
    /** The first rows below the header. */
    private final List<List<String>> sample;

    private Table(TextFile file, CSVFormat format, long headerRecord, Header header, List<List<String>> sample) {
        this.file = file;
        this.format = format;
        this.headerRecord = headerRecord;
        this.header = header;
        this.sample = sample;
    }

    /**
     * Takes the separator and the row that make a known tool's header, or else give the most known headers, or else give
     * the most rows of one width. That header may well lack a column for the name.
     */
    public static Table find(TextFile file, Predicate<Header> isOfAKnownTool) throws IOException {
        List<Table> candidates = candidatesIn(file);
        Comparator<Table> best = Comparator.<Table>comparingInt(table -> table.header.score())
                .thenComparingLong(table -> -table.headerRecord)
                .thenComparingInt(table -> table.header.width());
        return candidates.stream()
                .filter(table -> isOfAKnownTool.test(table.header))
                .max(best)
                .or(() -> candidates.stream()
                        .filter(table -> table.header.has(Column.NAME))
                        .max(best)
                        // Below a header without a name, a cell such as "To do" must not pass for one.
                        .filter(named -> candidates.stream()
                                .noneMatch(other -> other.headerRecord < named.headerRecord
                                        && other.header.score() > named.header.score())))
                .or(() -> candidates.stream()
                        .max(Comparator.comparingLong(Table::cellsInFullRows)
                                .thenComparingLong(table -> -table.headerRecord)))
                .orElseThrow(Table::noNames);
    }

    public static TasklaneException noNames() {
        return Unreadable.because(
                "The file has no column for the task's name. Add a header row with Name, Title, Task or Summary in it, or choose the column that holds the names.");
    }

    private static List<Table> candidatesIn(TextFile file) throws IOException {
        String beginning = file.beginning(SAMPLE_LENGTH);
        List<Table> candidates = new ArrayList<>();
        for (String separator : SEPARATORS) {
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .setTrailingData(true)
                    .get();
            // The sample may end within quotes.
            try (CSVParser records = CSVParser.parse(
                    beginning, format.builder().setLenientEof(true).get())) {
                List<List<String>> rows =
                        records.stream().limit(SAMPLE_ROWS).map(Table::cells).toList();
                for (int index = 0; index < Math.min(rows.size(), HEADER_WITHIN); index++) {
                    List<String> row = rows.get(index);
                    boolean mayBeHeader =
                            row.size() == 1 ? !SYNTAX.matcher(row.get(0)).find() : row.size() <= MAX_COLUMNS;
                    if (mayBeHeader && !row.stream().allMatch(String::isEmpty)) {
                        candidates.add(new Table(
                                file, format, index + 1, new Header(row), rows.subList(index + 1, rows.size())));
                    }
                }
            }
        }
        return candidates;
    }

    private long cellsInFullRows() {
        return header.width()
                * (1
                        + sample.stream()
                                .filter(row -> row.size() == header.width())
                                .count());
    }

    public Header header() {
        return header;
    }

    public Table with(Header changed) {
        return new Table(file, format, headerRecord, changed, sample);
    }

    /** Of several columns that could be the name, those that hold numbers, keys or the same few words give way. */
    public Header withLikeliestName(Header given) {
        List<Integer> places = given.placesOf(Column.NAME);
        Map<Integer, Long> variety = places.stream()
                .collect(Collectors.toMap(
                        place -> place,
                        place -> valuesAt(place)
                                .filter(value -> WORDS.matcher(value).matches())
                                .distinct()
                                .count()));
        long most = variety.values().stream().max(Long::compare).orElse(0L);
        return given.without(places.stream()
                .filter(place ->
                        valuesAt(place).findAny().isPresent() && variety.getOrDefault(place, 0L) * 3 < most * 2)
                .toList());
    }

    private Stream<String> valuesAt(int place) {
        return sample.stream()
                .filter(row -> place < row.size())
                .map(row -> row.get(place))
                .filter(value -> !value.isEmpty());
    }

    /** Each column, with what it becomes and its first value. */
    public List<ImportPreview.Column> describe() {
        return IntStream.range(0, header.width())
                .mapToObj(place -> ImportPreview.Column.newBuilder()
                        .setHeader(header.asWritten(place))
                        .setField(Mapping.fieldOf(header, place))
                        .setExample(Lines.fit(valuesAt(place).findFirst().orElse(""), EXAMPLE_LENGTH))
                        .build())
                .toList();
    }

    /** Gives the rows below the header, without empty ones and without a last row of totals. */
    public void read(Warnings warnings, Consumer<Row> reader) throws IOException {
        RationedReader text = file.open();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Row held = null;
            text.beginEntry(line);
            for (CSVRecord record : parser) {
                if (record.size() > MAX_COLUMNS) {
                    throw Unreadable.because("Line %d has more than the limit of %,d columns.", line, MAX_COLUMNS);
                }
                List<String> cells = cells(record);
                if (record.getRecordNumber() != headerRecord && !cells.stream().allMatch(String::isEmpty)) {
                    Row row = new Row(header, cells, line);
                    if (record.getRecordNumber() > headerRecord) {
                        Optional.ofNullable(held).ifPresent(reader);
                        held = row;
                    } else if (!row.rest().startsWith("sep=")) {
                        warnings.add("Rows above the header were left out", row.rest());
                    }
                }
                line = parser.getCurrentLineNumber() + 1;
                text.beginEntry(line);
            }
            if (held != null && TOTALS.matcher(held.rest()).matches()) {
                warnings.add("The last row is not a task, and was left out", held.rest());
            } else if (held != null) {
                reader.accept(held);
            }
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CSVException) {
                throw Unreadable.because(
                        "A quote in the row on line %d is never closed. The file may be cut off.", line);
            }
            throw failure;
        }
    }

    private static List<String> cells(CSVRecord record) {
        return record.stream().map(TextFile::tidy).toList();
    }
}
