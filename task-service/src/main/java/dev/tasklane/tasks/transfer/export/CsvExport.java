package dev.tasklane.tasks.transfer.export;

import dev.tasklane.proto.Member;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.ApiNames;
import dev.tasklane.tasks.project.StoredColumn;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.task.TaskFields;
import dev.tasklane.tasks.transfer.table.Cells;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jspecify.annotations.Nullable;

/** Writes a row for each task outside the trash, for spreadsheets. */
final class CsvExport {
    /** Without it Excel reads the file in the local code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
    private static final DateTimeFormatter LOCAL_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private record Field(String header, Function<Task, @Nullable String> value) {}

    private final ExportSource source;
    private final ZoneId zone;

    CsvExport(ExportSource source, ZoneId zone) {
        this.source = source;
        this.zone = zone;
    }

    void write(List<Member> members, Writer out) throws IOException {
        List<Field> fields = fields(
                source.projects().stream().collect(Collectors.toMap(StoredProject::id, project -> project)),
                members.stream().collect(Collectors.toMap(Member::getId, Member::getEmail)));
        out.write(BYTE_ORDER_MARK);
        CSVPrinter csv = new CSVPrinter(out, FORMAT);
        csv.printRecord(fields.stream().map(Field::header).toList());
        source.eachTask(stored -> {
            if (!stored.isInTrash()) {
                csv.printRecord(fields.stream()
                        .map(field -> Cells.guard(
                                Objects.requireNonNullElse(field.value().apply(stored.task()), "")))
                        .toList());
            }
        });
    }

    private List<Field> fields(Map<String, StoredProject> projects, Map<String, String> emails) {
        return List.of(
                new Field("Name", Task::getName),
                new Field("Description", Task::getDescription),
                new Field(
                        "Project",
                        task -> Optional.ofNullable(projects.get(task.getProjectId()))
                                .map(StoredProject::name)
                                .orElse(null)),
                new Field("Status", task -> ApiNames.of(task.getStatus())),
                new Field("Priority", task -> ApiNames.of(task.getPriority())),
                new Field("Due date", Task::getDueDate),
                new Field("Recurrence", Task::getRecurrence),
                new Field("Remind at", task -> time(TaskFields.REMIND_AT.in(task))),
                new Field("Assignee email", task -> emails.get(task.getAssigneeId())),
                new Field("Labels", task -> Cells.ofLabels(task.getLabelsList())),
                new Field(
                        "Checklist",
                        task -> task.getChecklistList().stream()
                                .map(item -> Cells.ofItem(item.getText(), item.getIsDone()))
                                .collect(Collectors.joining("\n"))),
                new Field("Created at", task -> time(task.getCreatedAt())),
                new Field("Updated at", task -> time(task.getUpdatedAt())),
                new Field("Completed at", task -> time(TaskFields.COMPLETED_AT.in(task))),
                new Field("Tasklane ID", Task::getId),
                new Field("Tasklane parent ID", Task::getParentId),
                new Field("Tasklane number", task -> Long.toString(task.getNumber())),
                new Field(
                        "Column",
                        task -> Optional.ofNullable(projects.get(task.getProjectId()))
                                .flatMap(project -> project.board().column(task.getColumnId()))
                                .map(StoredColumn::name)
                                .orElse(null)),
                new Field("Start date", Task::getStartDate),
                new Field("Due time", task -> (task.getDueTime() + " " + task.getDueTimeZone()).strip()),
                new Field(
                        "Other assignees",
                        task -> task.getAssigneeIdsList().stream()
                                .skip(1)
                                .map(emails::get)
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining(" "))));
    }

    private String time(@Nullable Long millis) {
        return millis == null
                ? ""
                : LOCAL_TIME.format(Instant.ofEpochMilli(millis).atZone(zone));
    }
}
