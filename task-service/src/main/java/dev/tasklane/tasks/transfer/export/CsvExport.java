package dev.tasklane.tasks.transfer.export;

import dev.tasklane.proto.Member;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.task.Fields;
import dev.tasklane.tasks.task.StoredTask;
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

    private record Field(String header, Function<StoredTask, @Nullable String> value) {}

    private final ExportSource source;
    private final ZoneId zone;

    CsvExport(ExportSource source, ZoneId zone) {
        this.source = source;
        this.zone = zone;
    }

    void write(String orgId, List<Member> members, Writer out) throws IOException {
        List<Field> fields = fields(
                source.projects(orgId).stream().collect(Collectors.toMap(StoredProject::id, StoredProject::name)),
                members.stream().collect(Collectors.toMap(Member::getId, Member::getEmail)));
        out.write(BYTE_ORDER_MARK);
        CSVPrinter csv = new CSVPrinter(out, FORMAT);
        csv.printRecord(fields.stream().map(Field::header).toList());
        source.eachTask(orgId, task -> {
            if (!task.trashed()) {
                csv.printRecord(fields.stream()
                        .map(field -> Cells.guard(
                                Objects.requireNonNullElse(field.value().apply(task), "")))
                        .toList());
            }
        });
    }

    private List<Field> fields(Map<String, String> projectNames, Map<String, String> emails) {
        return List.of(
                new Field("Name", StoredTask::name),
                new Field("Description", StoredTask::description),
                new Field("Project", task -> projectNames.getOrDefault(task.projectId(), "")),
                new Field("Status", task -> Fields.spell(TaskStatus.forNumber(task.status()))),
                new Field("Priority", task -> Fields.spell(Priority.forNumber(task.priority()))),
                new Field("Due date", task -> task.dueDate().orElse("")),
                new Field(
                        "Recurrence",
                        task -> task.series() == null ? "" : task.series().rule()),
                new Field(
                        "Remind at",
                        task -> task.reminder() == null
                                ? ""
                                : time(task.reminder().at())),
                new Field("Assignee email", task -> emails.getOrDefault(task.assigneeId(), "")),
                new Field("Labels", task -> Cells.ofLabels(task.labels())),
                new Field(
                        "Checklist",
                        task -> task.checklist().stream()
                                .map(item -> Cells.ofItem(item.text(), item.isDone()))
                                .collect(Collectors.joining("\n"))),
                new Field("Created at", task -> time(task.createdAt())),
                new Field("Updated at", task -> time(task.updatedAt())),
                new Field("Completed at", task -> time(task.completedAt())),
                new Field("Tasklane ID", StoredTask::id));
    }

    private String time(@Nullable Long millis) {
        return millis == null
                ? ""
                : LOCAL_TIME.format(Instant.ofEpochMilli(millis).atZone(zone));
    }
}
