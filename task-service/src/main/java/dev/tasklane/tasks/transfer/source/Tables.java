package dev.tasklane.tasks.transfer.source;

import com.google.common.base.Splitter;
import dev.tasklane.tasks.transfer.draft.Drafts;
import dev.tasklane.tasks.transfer.draft.Warnings;
import dev.tasklane.tasks.transfer.file.TextFile;
import dev.tasklane.tasks.transfer.table.Column;
import dev.tasklane.tasks.transfer.table.Header;
import dev.tasklane.tasks.transfer.table.Mapping;
import dev.tasklane.tasks.transfer.table.Table;
import dev.tasklane.tasks.transfer.value.DateOrderSurvey;
import dev.tasklane.tasks.transfer.value.Dates;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads a table: finds out whose it is and what its columns mean, and has its rows turned into drafts. */
final class Tables {
    private static final List<Column> DATES =
            List.of(Column.DUE, Column.DATE, Column.CREATED, Column.UPDATED, Column.COMPLETED, Column.REMINDER);
    private static final Splitter ENDS_OF_RANGE = Splitter.on(TaskRows.RANGE).limit(2);

    /** The header {@code identifying} reads as it would in any table, but for the user's own choices. */
    record Found(Table table, Dialect dialect, Header identifying) {
        static Found in(TextFile file, Dialect fallback, Map<String, String> fieldsByColumn) throws IOException {
            Table table = Table.find(
                    file,
                    header -> Dialects.of(header)
                            .filter(dialect -> dialect.read(header).has(Column.NAME))
                            .isPresent());
            Dialect dialect = Dialects.of(table.header()).orElse(fallback);
            Header detected = dialect.read(table.header());
            // A tool's own column of names is known, whatever it holds.
            Header header = dialect == fallback ? table.withLikeliestName(detected) : detected;
            return new Found(
                    table.with(Mapping.apply(header, fieldsByColumn)),
                    dialect,
                    Mapping.apply(table.header(), fieldsByColumn));
        }

        boolean hasNames() {
            return table.header().has(Column.NAME);
        }
    }

    private Tables() {}

    static Format read(Found found, Origin origin, Dates dates, Drafts drafts) throws IOException {
        if (!found.hasNames()) {
            throw Table.noNames();
        }
        Format format = found.dialect().format;
        Dates ordered =
                new Dates(dates.now(), survey(found, drafts.keepsStructure).decide(dates.order(), drafts.warnings));
        found.table()
                .read(
                        drafts.warnings,
                        format == Format.TODOIST
                                ? new TodoistRows(drafts, ordered, origin)::read
                                : new TaskRows(drafts, ordered, origin, found.dialect(), found.identifying())::read);
        return format;
    }

    /** It also counts the rows, so that a file with too many is refused before any is worked on. */
    private static DateOrderSurvey survey(Found found, boolean readsStarts) throws IOException {
        Format format = found.dialect().format;
        DateOrderSurvey survey = new DateOrderSurvey();
        AtomicInteger tasks = new AtomicInteger();
        found.table().read(new Warnings(), row -> {
            if (!row.peek(Column.NAME).isEmpty() && (format != Format.TODOIST || TodoistRows.isTask(row))) {
                Drafts.checkTaskCount(tasks.incrementAndGet());
            }
            String where = "on line " + row.line();
            DATES.stream()
                    .flatMap(column -> row.peekAll(column).stream())
                    .flatMap(ENDS_OF_RANGE::splitToStream)
                    .forEach(date -> survey.see(date, where));
            if (readsStarts) {
                survey.see(row.peek(Column.START), where);
            }
            if (format == Format.JIRA) {
                row.peekAll(Column.COMMENT).forEach(comment -> survey.see(comment.split(";", 2)[0], where));
            }
        });
        return survey;
    }
}
