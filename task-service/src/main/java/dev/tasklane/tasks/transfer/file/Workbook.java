package dev.tasklane.tasks.transfer.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Ints;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.input.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** An .xlsx file, whose sheets it writes out as CSV. Its text stays on disk, however much there is. */
public final class Workbook implements AutoCloseable {
    private static final String CONTENTS = "xl/workbook.xml";
    private static final int MAX_TEXTS = 2_000_000;
    private static final int MAX_SHEETS = 100;
    private static final int MAX_COLUMNS = 16_384;
    private static final int MAX_ROW_LENGTH = 2_000_000;
    /** A small sheet can name one long text over and over. */
    private static final long MAX_BYTES = 400L << 20;
    /** How the format spells characters that XML cannot hold. */
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Scratch written = new Scratch();
    private final List<Scratch.Span> sharedTexts = new ArrayList<>();
    private final Map<String, Bytes> sheets = new LinkedHashMap<>();
    private boolean countsFrom1904;

    public static boolean isOne(Map<String, Bytes> files) {
        return files.containsKey(CONTENTS);
    }

    /** The sheets that are not hidden, by name and in their order. They last until this is closed. */
    public Map<String, Bytes> sheetsAsCsv(Map<String, Bytes> files) throws IOException {
        readContents(files);
        readSharedTexts(files.get("xl/sharedStrings.xml"));
        CellFormats formats = new CellFormats(files.get("xl/styles.xml"), countsFrom1904);
        for (Map.Entry<String, Bytes> sheet : sheets.entrySet()) {
            long start = written.size();
            SheetWriter writer = new SheetWriter(formats);
            XmlPart.read(sheet.getValue(), writer::begin, writer::end);
            sheet.setValue(new Bytes(written, start, written.size() - start));
        }
        sheets.values().removeIf(sheet -> sheet.length() == 0);
        return sheets;
    }

    private void readContents(Map<String, Bytes> files) throws IOException {
        Map<String, Bytes> partsById = new HashMap<>();
        XmlPart.read(
                files.get("xl/_rels/workbook.xml.rels"),
                (path, element) -> {
                    String target = element.attribute("Target");
                    Optional.ofNullable(files.get(target.startsWith("/") ? target.substring(1) : "xl/" + target))
                            .ifPresent(part -> partsById.put(element.attribute("Id"), part));
                },
                (path, element) -> {});
        XmlPart.read(
                files.get(CONTENTS),
                (path, element) -> {
                    countsFrom1904 |= element.attribute("date1904").matches("1|true");
                    Bytes part = path.endsWith("/sheets/sheet") ? partsById.remove(element.attribute("id")) : null;
                    if (part != null
                            && !sheets.containsValue(part)
                            && element.attribute("state").matches("|visible")) {
                        sheets.put(Texts.first(element.attribute("name"), 100), part);
                    }
                },
                (path, element) -> {});
        if (sheets.size() > MAX_SHEETS) {
            throw Unreadable.because(
                    "The workbook has more than the limit of %,d sheets. Save the one with the tasks as CSV.",
                    MAX_SHEETS);
        }
    }

    private void readSharedTexts(@Nullable Bytes file) throws IOException {
        StringBuilder text = new StringBuilder();
        XmlPart.read(file, (path, element) -> {}, (path, element) -> {
            if (isText(path)) {
                text.append(element.text());
            } else if (path.equals("/sst/si")) {
                sharedTexts.add(write(text.toString()));
                text.setLength(0);
                element.beginEntry();
            }
            if (sharedTexts.size() > MAX_TEXTS) {
                throw tooMuchText();
            }
        });
    }

    /** A text may come in runs of different looks. Beside them, Japanese has hints on how to say it. */
    private static boolean isText(String path) {
        return path.endsWith("/t") && !path.endsWith("/rPh/t");
    }

    private Scratch.Span write(String text) {
        if (written.size() > MAX_BYTES) {
            throw tooMuchText();
        }
        return written.append(text.getBytes(UTF_8));
    }

    private static TasklaneException tooMuchText() {
        return Unreadable.because(
                "The workbook has more than the limit of 2,000,000 texts or 400 MiB of text. Split it.");
    }

    @Override
    public void close() {
        written.close();
    }

    private final class SheetWriter {
        private final CellFormats formats;
        private final List<String> row = new ArrayList<>();
        private final StringBuilder value = new StringBuilder();
        private int rowLength;
        private String type = "";
        private @Nullable Integer style;

        SheetWriter(CellFormats formats) {
            this.formats = formats;
        }

        void begin(String path, XmlPart element) {
            if (path.endsWith("/row/c")) {
                // Empty cells are left out, so each says where it stands, as in C7.
                int column = element.attribute("r")
                        .chars()
                        .takeWhile(Character::isLetter)
                        .limit(3)
                        .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1);
                row.addAll(Collections.nCopies(Math.max(0, Math.min(column, MAX_COLUMNS) - 1 - row.size()), ""));
                type = element.attribute("t");
                style = Ints.tryParse(element.attribute("s"));
                value.setLength(0);
            }
        }

        void end(String path, XmlPart element) {
            if (path.endsWith("/c/v") || isText(path)) {
                value.append(element.text());
            } else if (path.endsWith("/row/c")) {
                addCell(ESCAPED.matcher(shown())
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
            } else if (path.endsWith("/row")) {
                endRow();
            }
            if (value.isEmpty() && !path.contains("/row/")) {
                element.beginEntry();
            }
        }

        private void addCell(String text) {
            rowLength += text.length();
            if (rowLength > MAX_ROW_LENGTH) {
                throw Unreadable.because("A row is longer than the limit of %,d characters.", MAX_ROW_LENGTH);
            }
            row.add(text);
            value.setLength(0);
        }

        private void endRow() {
            // Cells that only have a look may fill a row to the sheet's edge.
            while (!row.isEmpty() && row.get(row.size() - 1).isEmpty()) {
                row.remove(row.size() - 1);
            }
            if (!row.isEmpty()) {
                write(CSVFormat.RFC4180.format(row.toArray()) + "\n");
            }
            row.clear();
            rowLength = 0;
        }

        private String shown() {
            String text = value.toString();
            return switch (type) {
                case "s" ->
                    Optional.ofNullable(Ints.tryParse(text.strip()))
                            .filter(index -> index >= 0 && index < sharedTexts.size())
                            .map(index -> new String(written.read(sharedTexts.get(index)), UTF_8))
                            .orElse("");
                case "b" -> text.equals("1") ? "true" : "false";
                case "e" -> "";
                case "", "n" -> formats.show(text, style);
                default -> text;
            };
        }
    }
}
