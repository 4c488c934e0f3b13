package dev.tasklane.tasks.transfer.source;

import dev.tasklane.proto.ImportOptions;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.file.JsonFile;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.file.Unreadable;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Table;
import dev.tasklane.tasks.transfer.value.DateOrderSurvey;
import dev.tasklane.tasks.transfer.value.Dates;
import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/** Tells a file's format from its content, and has the right reader turn it into drafts. */
public final class Sources {
    private static final Pattern FOLDER_AND_EXTENSION = Pattern.compile("(?s)^.*[/\\\\]|\\.\\w{1,4}$");
    private static final List<Column> DATES =
            List.of(Column.DUE, Column.DATE, Column.CREATED, Column.UPDATED, Column.COMPLETED, Column.REMINDER);

    private final String title;
    private final Dates dates;
    private final Drafts drafts;

    /** The time is in the zone of the user who imports. */
    public Sources(ImportOptions options, ZonedDateTime now, Drafts drafts) {
        this.title = TextFile.tidy(
                FOLDER_AND_EXTENSION.matcher(options.getFileName()).replaceAll(""));
        this.dates = new Dates(now, options.getDateOrder());
        this.drafts = drafts;
    }

    public Format read(Scratch upload) throws IOException {
        TextFile file = new TextFile(upload);
        String beginning = file.beginning(4_096);
        if (beginning.isBlank()) {
            throw Unreadable.because("The file is empty. Export it again.");
        }
        if (file.isAssumedWestern()) {
            drafts.warnings.add(
                    "The file is not UTF-8 and was read as Windows-1252. If letters look wrong, save it as UTF-8");
        }
        return JsonFile.begins(beginning) ? read(new JsonFile(file)) : read(Table.find(file));
    }

    private Format read(JsonFile json) throws IOException {
        Set<String> keys = json.keysAmong(TasklaneJson.MARK, "cards");
        if (keys.contains(TasklaneJson.MARK)) {
            new TasklaneJson(drafts, dates).read(json);
            return Format.TASKLANE;
        }
        if (keys.contains("cards")) {
            new TrelloBoard(drafts, dates, title).read(json);
            return Format.TRELLO;
        }
        throw Unreadable.because(
                "This JSON is neither a Trello board nor a Tasklane export. From other tools, export CSV.");
    }

    private Format read(Table table) throws IOException {
        Format format = Format.of(table.header());
        DateOrderSurvey survey = new DateOrderSurvey();
        AtomicInteger tasks = new AtomicInteger();
        table.read(new Warnings(), row -> {
            if (!row.peek(Column.NAME).isEmpty() && (format != Format.TODOIST || TodoistRows.isTask(row))) {
                Drafts.checkTaskCount(tasks.incrementAndGet());
            }
            String where = "on line " + row.line();
            DATES.forEach(column -> row.peekAll(column).forEach(date -> survey.see(date, where)));
            if (format == Format.JIRA) {
                row.peekAll(Column.COMMENT).forEach(comment -> survey.see(comment.split(";", 2)[0], where));
            }
        });
        Dates ordered = new Dates(dates.now(), survey.decide(dates.order(), drafts.warnings));
        table.read(
                drafts.warnings,
                format == Format.TODOIST
                        ? new TodoistRows(drafts, ordered, title)::read
                        : new TaskRows(drafts, ordered, title, format)::read);
        return format;
    }
}
