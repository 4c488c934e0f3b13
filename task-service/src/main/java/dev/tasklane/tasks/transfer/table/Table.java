package dev.tasklane.tasks.transfer.table;

import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.file.RationedReader;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

    private final TextFile file;
    private final CSVFormat format;
    private final long headerRecord;
    private final Header header;

    private Table(TextFile file, CSVFormat format, long headerRecord, Header header) {
        this.file = file;
        this.format = format;
        this.headerRecord = headerRecord;
        this.header = header;
    }

    /** Takes the separator and the row that give the most known headers. */
    public static Table find(TextFile file) throws IOException {
        String sample = file.beginning(SAMPLE_LENGTH);
        List<Table> candidates = new ArrayList<>();
        for (String separator : SEPARATORS) {
            CSVFormat format = CSVFormat.RFC4180
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreSurroundingSpaces(true)
                    .setTrailingData(true)
                    .get();
            // The sample may end within quotes.
            try (CSVParser records =
                    CSVParser.parse(sample, format.builder().setLenientEof(true).get())) {
                records.stream()
                        .limit(HEADER_WITHIN)
                        .filter(record -> record.size() <= MAX_COLUMNS)
                        .forEach(record -> candidates.add(
                                new Table(file, format, record.getRecordNumber(), new Header(cells(record)))));
            }
        }
        return candidates.stream()
                .filter(table -> table.header.has(Column.NAME))
                .max(Comparator.<Table>comparingInt(table -> table.header.score())
                        .thenComparingLong(table -> -table.headerRecord)
                        .thenComparingInt(table -> table.header.width()))
                // Below a header without a name, a cell such as "To do" must not pass for one.
                .filter(best -> candidates.stream()
                        .noneMatch(other ->
                                other.headerRecord < best.headerRecord && other.header.score() > best.header.score()))
                .orElseThrow(
                        () -> Unreadable.because(
                                "The file has no column for the task's name. Add a header row with Name, Title, Task or Summary in it, or import a JSON export of Trello or Tasklane."));
    }

    public Header header() {
        return header;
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
