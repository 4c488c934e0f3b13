package dev.tasklane.tasks.transfer;

import static dev.tasklane.proto.ExportFormat.EXPORT_FORMAT_CSV;
import static dev.tasklane.proto.ExportFormat.EXPORT_FORMAT_JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ExportRequest;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.MoveTaskRequest;
import dev.tasklane.proto.Priority;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskStatus;
import dev.tasklane.proto.TransferGrpc;
import dev.tasklane.proto.UpdateProjectRequest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest extends TransferFixture {
    private Task createFullTask() {
        return create(named("=Rent, \"flat\" 家賃")
                .setDescription("- first\n\n    indented 😀")
                .setProjectId(createProject("Home; sweet").getId())
                .setPriority(Priority.PRIORITY_HIGH)
                .setDueDate("2083-01-31")
                .setRecurrence("FREQ=MONTHLY")
                .setAssigneeId(owner.userId())
                .addAllLabels(List.of("a, b", "say \"hi\"", "'+1")));
    }

    /** The same person, who owns a new organization. */
    private void moveHouse() {
        Caller fresh = callers.newOwner();
        owner = auth.add(new Caller(
                fresh.sessionId(),
                fresh.userId(),
                fresh.orgId(),
                owner.email(),
                fresh.role(),
                1,
                fresh.scope(),
                fresh.expiresAt()));
    }

    @Test
    void jsonImportedIntoAnEmptyOrganizationGivesTheSameWorkBack() {
        upload(sample("trello.json"));
        Task rent = createFullTask();
        update(change(rent).setRemindAt(clock.millis() + 1_000_000_000));
        comment(owner, rent, " Paid?\r\n");
        Task renamed = create("In the inbox");
        IntStream.range(0, 45).forEach(i -> update(change(renamed).setName("Name " + i)));
        tasks(owner)
                .moveTask(MoveTaskRequest.newBuilder()
                        .setId(create("On top").getId())
                        .setStatus(TaskStatus.TASK_STATUS_TODO)
                        .build());
        projects(owner)
                .updateProject(UpdateProjectRequest.newBuilder()
                        .setId(createProject("Empty").getId())
                        .setColor("teal")
                        .setIsArchived(true)
                        .build());
        String before = export(owner, EXPORT_FORMAT_JSON);
        List<Task> tasksBefore = comparable(all());
        String formerId = owner.userId();
        moveHouse();

        ImportReport report = upload(before);

        assertThat(report.getFormat()).isEqualTo("tasklane");
        assertThat(report.getWarningsList()).isEmpty();
        assertThat(comparable(all())).isEqualTo(tasksBefore);
        assertThat(export(owner, EXPORT_FORMAT_JSON))
                .isEqualTo(before.replace("\"" + formerId + "\"", "\"" + owner.userId() + "\"")
                        .replace("\"name\":\"Person " + formerId, "\"name\":\"Person " + owner.userId()));
        assertThat(before)
                .contains("\"to\":\"Name 0\"", "\"to\":\"Name 44\"", "Food truck", "\"isArchived\":true", "Paid?");
    }

    @Test
    void mentionsAndViewsNameTheSamePeopleAfterTheMove() {
        String mentions = "[@Ann](user:%s) and [@Gone](user:nobody)";
        Task task = create(named("Ask").setDescription(mentions.formatted(owner.userId())));
        comment(owner, task, mentions.formatted(owner.userId()));
        views(owner)
                .setSavedView(view("mine", "/search?q=a&assignee=" + owner.userId() + "&due=week")
                        .build());
        String json = export(owner, EXPORT_FORMAT_JSON);
        moveHouse();

        upload(json);

        assertThat(List.of(task("Ask").getDescription(), commentsOn(task).get(0).getText()))
                .containsOnly(mentions.formatted(owner.userId()));
        assertThat(export(owner, EXPORT_FORMAT_JSON)).contains("/search?q=a&assignee=" + owner.userId() + "&due=week");
    }

    @Test
    void aTaskThatIsDeletedDuringTheExportIsInItOnce() {
        Task first = create("Deleted meanwhile");
        seed(600, (task, number) -> task.setDescription("x".repeat(50_000)));
        Iterator<ExportPart> parts = callers.as(owner, TransferGrpc.newBlockingStub(channels.tasks()))
                .exportFile(
                        ExportRequest.newBuilder().setFormat(EXPORT_FORMAT_JSON).build());
        StringBuilder json = new StringBuilder();
        while (json.indexOf(first.getName()) < 0) {
            json.append(parts.next().getContent().toStringUtf8());
        }

        delete(first);
        parts.forEachRemaining(part -> json.append(part.getContent().toStringUtf8()));

        assertThat(json.lastIndexOf(first.getName())).isEqualTo(json.indexOf(first.getName()));
    }

    @Test
    void aSeriesFromThe31stStillKnowsItsDayAfterTheMove() {
        update(change(createFullTask()).setStatus(TaskStatus.TASK_STATUS_DONE));
        String json = export(owner, EXPORT_FORMAT_JSON);
        moveHouse();
        upload(json);

        update(change(all().get(1)).setStatus(TaskStatus.TASK_STATUS_DONE));

        assertThat(all()).extracting(Task::getDueDate).containsExactly("2083-01-31", "2083-02-28", "2083-03-31");
    }

    @Test
    void aTaskWithMoreCommentsThanAnyOneEntryMayHoldComesBack() {
        Task task = create("Long thread");
        IntStream.range(0, 45).forEach(i -> comment(owner, task, "x".repeat(50_000)));
        String json = export(owner, EXPORT_FORMAT_JSON);
        moveHouse();

        upload(json);

        assertThat(commentsOn(task))
                .hasSize(45)
                .allMatch(comment -> comment.getText().length() == 50_000);
    }

    @Test
    void anExportImportedWhereItCameFromAddsNothing() {
        createFullTask();

        assertThat(upload(export(owner, EXPORT_FORMAT_JSON)).getCreated()).isZero();
        assertThat(upload(export(owner, EXPORT_FORMAT_CSV)).getCreated()).isZero();
        assertThat(stored("projects")).isEqualTo(1);
    }

    @Test
    void aSpreadsheetMakesNoEmptyTwinOfAnArchivedProject() {
        create(named("Old work").setProjectId(archivedProject()));

        ImportReport report = upload(export(owner, EXPORT_FORMAT_CSV));

        assertThat(report.getSkipped()).isEqualTo(1);
        assertThat(report.getProjectIdsList()).isEmpty();
        assertThat(stored("projects")).isEqualTo(1);
    }

    @Test
    void aMemberCannotImportACommentAsSomeoneElses() {
        Task task = create("Budget");
        comment(owner, task, "Approved");
        String forged = export(owner, EXPORT_FORMAT_JSON).replace(task.getId(), "forged");

        upload(teammate(Role.MEMBER), file("a"), forged.getBytes(UTF_8));

        assertThat(commentsOn(task.toBuilder().setId("forged").build()))
                .extracting(Comment::hasAuthorId)
                .containsExactly(false);
    }

    @Test
    void csvIsMarkedAsUtf8AndFormulasStayText() {
        List.of("=1+1", "+1", "-1", "@SUM(A1)", "plain").forEach(this::create);

        assertThat(export(owner, EXPORT_FORMAT_CSV).split("\r\n"))
                .extracting(row -> row.substring(0, row.indexOf(',')))
                .containsExactly("\uFEFF\"Name\"", "\"'=1+1\"", "\"'+1\"", "\"'-1\"", "\"'@SUM(A1)\"", "\"plain\"");
    }

    @Test
    void csvImportsAgain() {
        upload(sample("todoist.csv"));
        createFullTask();
        create("'=already guarded");
        String csv = export(owner, EXPORT_FORMAT_CSV);
        List<Task> before = all();
        moveHouse();

        assertThat(upload(csv).getWarningsList()).isEmpty();

        assertThat(export(owner, EXPORT_FORMAT_CSV)).isEqualTo(csv);
        assertThat(all())
                .extracting(ExportTest::texts)
                .isEqualTo(before.stream().map(ExportTest::texts).toList());
    }

    private static List<?> texts(Task task) {
        return List.of(
                task.getName(), task.getDescription(), task.getLabelsList(), checklist(task), task.hasProjectId());
    }

    private List<Task> comparable(List<Task> tasks) {
        return tasks.stream()
                .map(task -> task.toBuilder()
                        .clearOrgId()
                        .clearVersion()
                        .clearSerial()
                        .setAssigneeId(task.getAssigneeId().replace(owner.userId(), "owner"))
                        .clearWatcherIds()
                        .addAllWatcherIds(task.getWatcherIdsList().stream()
                                .map(id -> id.replace(owner.userId(), "owner"))
                                .toList())
                        .clearAssigneeIds()
                        .addAllAssigneeIds(task.getAssigneeIdsList().stream()
                                .map(id -> id.replace(owner.userId(), "owner"))
                                .toList())
                        .build())
                .toList();
    }

    @Test
    void aReopenedTaskGetsNoSecondSuccessorAfterMovingHouse() {
        Task weekly = create(named("Weekly").setDueDate("2083-01-04").setRecurrence("FREQ=WEEKLY"));
        Task once = create(named("Once").setDueDate("2083-03-01").setStatus(TaskStatus.TASK_STATUS_DONE));
        update(change(weekly).setIsCompleted(true));
        update(change(weekly).setIsCompleted(false));
        String json = export(owner, EXPORT_FORMAT_JSON);
        foundAnOrganization();
        upload(json);

        update(change(weekly).setIsCompleted(true));
        update(change(once).setIsCompleted(false).setRecurrence("FREQ=DAILY"));
        update(change(once).setIsCompleted(true));

        assertThat(all())
                .extracting(Task::getDueDate)
                .containsExactlyInAnyOrder("2083-01-04", "2083-01-11", "2083-03-01", "2083-03-02");
    }
}
