package dev.tasklane.tasks.transfer.source;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPreview;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.file.Archive;
import dev.tasklane.tasks.transfer.file.Bytes;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.file.Unsupported;
import dev.tasklane.tasks.transfer.file.Workbook;
import dev.tasklane.tasks.transfer.value.Dates;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a file's format from its content, and has the right reader turn it into drafts. */
public final class Sources {
    private static final Pattern READABLE = Pattern.compile("(?is).*\\.(csv|tsv|json|ics)");
    /** Notion packs its zip into another. */
    private static final Pattern INNER_ZIP = Pattern.compile("(?is).*\\.zip");

    private final ImportOptions options;
    private final Dates dates;
    private final Drafts drafts;
    private final ImportPreview.Builder preview;

    /** The time is in the zone of the user who imports. The preview is told how the file was read. */
    public Sources(ImportOptions options, ZonedDateTime now, Drafts drafts, ImportPreview.Builder preview) {
        this.options = options;
        this.dates = new Dates(now, options.getDateOrder());
        this.drafts = drafts;
        this.preview = preview;
    }

    public Format read(Scratch upload) throws IOException {
        Bytes file = Bytes.of(upload);
        Origin origin = Origin.of(options.getFileName());
        if (!Archive.isZip(file)) {
            return readAlone(textOf(file), origin);
        }
        Map<String, Bytes> files = drafts.files.archive.unpack(file);
        return Workbook.isOne(files) ? readWorkbook(files, origin) : readZip(files);
    }

    private TextFile textOf(Bytes bytes) throws IOException {
        Unsupported.refuse(bytes);
        TextFile file = new TextFile(bytes, options.getCharset());
        Unsupported.refuse(file.beginning(4_096));
        file.legacyCharset().ifPresent(charset -> {
            preview.setCharset(charset);
            if (options.getCharset().isEmpty()) {
                drafts.warnings.add(
                        "The file is not Unicode. If letters look wrong, choose another encoding than this one",
                        charset);
            }
        });
        return file;
    }

    private Format readAlone(TextFile file, Origin origin) throws IOException {
        String beginning = file.beginning(4_096);
        if (CalendarTodos.begins(beginning)) {
            return new CalendarTodos(drafts, dates, origin, file)
                    .read()
                    .orElseThrow(() -> Unreadable.because(
                            "This calendar has no to-dos. Export a list of tasks or reminders instead."));
        }
        if (JsonFile.begins(beginning)) {
            return JsonSources.read(new JsonFile(file), origin, dates, drafts)
                    .orElseThrow(
                            () -> Unreadable.because(
                                    "This JSON is no export of Trello, Wekan, Vikunja, GitHub or Tasklane. From other tools, export CSV."));
        }
        return readOnlyTable(Tables.Found.in(file, Dialects.PLAIN, options.getFieldsByColumnMap()), origin);
    }

    /** A preview shows the columns even if none holds the names, so that the user can choose one. */
    private Format readOnlyTable(Tables.Found found, Origin origin) throws IOException {
        preview.addAllColumns(found.table().describe());
        return options.getIsPreview() && !found.hasNames()
                ? found.dialect().format
                : Tables.read(found, origin, dates, drafts);
    }

    /** Reads the sheet that the user names, or else the one with the most known headers. */
    private Format readWorkbook(Map<String, Bytes> files, Origin origin) throws IOException {
        try (Workbook workbook = new Workbook()) {
            Map<String, Bytes> sheets = workbook.sheetsAsCsv(files);
            String name = options.getSheet().isEmpty() ? likeliestOf(sheets) : options.getSheet();
            Bytes sheet = sheets.remove(name);
            if (sheet == null) {
                throw invalidInput("sheet", "The workbook has no such sheet, or the sheet is empty.");
            }
            preview.addSheets(name).addAllSheets(sheets.keySet());
            sheets.keySet()
                    .forEach(other ->
                            drafts.warnings.add("One sheet is imported at a time, and these were left out", other));
            return readOnlyTable(
                    Tables.Found.in(new TextFile(sheet, ""), Dialects.PLAIN, options.getFieldsByColumnMap()), origin);
        }
    }

    private static String likeliestOf(Map<String, Bytes> sheets) throws IOException {
        String likeliest = "";
        int best = -1;
        for (Map.Entry<String, Bytes> sheet : sheets.entrySet()) {
            int score = findIn(new TextFile(sheet.getValue(), ""), Dialects.PLAIN)
                    .map(found -> found.table().header().score())
                    .orElse(0);
            if (score > best) {
                best = score;
                likeliest = sheet.getKey();
            }
        }
        return likeliest;
    }

    /** Empty if the file is no table of tasks. */
    private static Optional<Tables.Found> findIn(TextFile file, Dialect fallback) throws IOException {
        try {
            return Optional.of(Tables.Found.in(file, fallback, Map.of())).filter(Tables.Found::hasNames);
        } catch (TasklaneException noTable) {
            return Optional.empty();
        }
    }

    private Map<String, Bytes> withInnerZips(Map<String, Bytes> files) throws IOException {
        Map<String, Bytes> all = new LinkedHashMap<>();
        for (Map.Entry<String, Bytes> file : files.entrySet()) {
            boolean isZip = INNER_ZIP.matcher(file.getKey()).matches() && Archive.isZip(file.getValue());
            all.putAll(isZip ? drafts.files.archive.unpack(file.getValue()) : Map.of(file.getKey(), file.getValue()));
        }
        return all;
    }

    /** The files of tasks are each read as if they had come alone. The others are attached, or named in a warning. */
    private Format readZip(Map<String, Bytes> outer) throws IOException {
        // Beside these, every file is an attachment, whatever it looks like.
        String only = outer.containsKey(TasklaneJson.NAME_IN_ZIP)
                ? TasklaneJson.NAME_IN_ZIP
                : outer.containsKey("data.json") && outer.containsKey("VERSION") ? "data.json" : null;
        Map<String, Bytes> files =
                only == null ? withInnerZips(outer) : Map.of(only, Objects.requireNonNull(outer.get(only)));
        drafts.files.offer(only == null ? files : outer);
        NotionPages pages =
                new NotionPages(path -> drafts.keepsStructure ? drafts.files.addressOf(path) : Optional.empty());
        for (Map.Entry<String, Bytes> file : files.entrySet()) {
            if (NotionPages.isPage(file.getKey())) {
                pages.add(file.getKey(), file.getValue());
            }
        }
        Set<Format> formats = EnumSet.noneOf(Format.class);
        List<String> unread = new ArrayList<>();
        boolean isOfNotion = files.keySet().stream().anyMatch(NotionPages::isTable);
        for (Map.Entry<String, Bytes> file : files.entrySet()) {
            String path = file.getKey();
            // Beside a view's table, Notion has one of all rows.
            if (!NotionPages.isPage(path) && !files.containsKey(path.replaceFirst("(\\.csv)?$", "_all.csv"))) {
                // Notion's other files were attached to its pages, whatever they hold.
                Optional<Format> format = isOfNotion && !NotionPages.isTable(path)
                        ? Optional.empty()
                        : readInZip(path, file.getValue(), pages);
                format.ifPresentOrElse(formats::add, () -> unread.add(path));
            }
        }
        unread.stream()
                .filter(path -> !drafts.files.isTaken(path))
                .forEach(path -> drafts.warnings.add("Files in the archive that hold no tasks were left out", path));
        pages.untaken().forEach(title -> drafts.warnings.add("Pages that belong to no one task were left out", title));
        if (formats.isEmpty()) {
            throw Unreadable.because(
                    "The archive holds no file of tasks. Of spreadsheets, only .xlsx can be read: save others as that, or as CSV.");
        }
        // Only a file that is all our own keeps its ids.
        return formats.size() == 1 ? formats.iterator().next() : Format.CSV;
    }

    private Optional<Format> readInZip(String path, Bytes bytes, NotionPages pages) throws IOException {
        if (!READABLE.matcher(path).matches() || bytes.length() == 0) {
            return Optional.empty();
        }
        TextFile file = textOf(bytes);
        Origin origin = Origin.inZip(path, pages);
        String beginning = file.beginning(4_096);
        if (CalendarTodos.begins(beginning)) {
            return new CalendarTodos(drafts, dates, origin, file).read();
        }
        if (JsonFile.begins(beginning)) {
            return JsonSources.read(new JsonFile(file), origin, dates, drafts);
        }
        Optional<Tables.Found> table = findIn(file, NotionPages.isTable(path) ? Dialects.NOTION : Dialects.PLAIN);
        return table.isPresent() ? Optional.of(Tables.read(table.get(), origin, dates, drafts)) : Optional.empty();
    }
}
