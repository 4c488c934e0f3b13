package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.base.Splitter;
import com.google.protobuf.Empty;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.CreateProjectRequest;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPreview;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Label;
import dev.tasklane.proto.LabelsGrpc;
import dev.tasklane.proto.ListProjectsRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.ApiNames;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Imports that keep lists as columns and subtasks as tasks, and what the user can say about how a file is read. */
@QuarkusTest
class StructureTest extends TransferFixture {
    private List<String> columnsAfter(ImportReport report) {
        return projects(owner).listProjects(ListProjectsRequest.getDefaultInstance()).getProjectsList().stream()
                .filter(project -> project.getId().equals(report.getProjectIds(0)))
                .flatMap(project -> project.getColumnsList().stream())
                .map(column -> column.getName() + " (" + ApiNames.of(column.getStatus()) + "): "
                        + String.join(
                                ", ",
                                names(where().setProjectId(report.getProjectIds(0))
                                        .setColumnId(column.getId()))))
                .toList();
    }

    private Map<String, String> labelColors() {
        return callers
                .as(owner, LabelsGrpc.newBlockingStub(channels.tasks()))
                .listLabels(Empty.getDefaultInstance())
                .getLabelsList()
                .stream()
                .collect(Collectors.toMap(Label::getName, Label::getColor));
    }

    @Test
    void aBoardComesAsItWas() {
        Caller ben = teammate(Role.MEMBER);
        ImportReport report =
                upload(keeping("a.json"), """
    {"members": [{"id": "a", "email": "OWNER"}, {"id": "b", "email": "BEN"}],
     "lists": [{"id": "4", "name": "Done", "pos": 4}, {"id": "1", "name": "Ideas", "pos": 1}, {"id": "2", "name": "Doing", "pos": 2},
               {"id": "3", "name": "Testing", "pos": 3}, {"id": "5", "name": "Old", "pos": 5, "closed": true}],
     "cards": [{"id": "x", "name": "Pond", "idList": "3", "idMembers": ["a", "b"], "start": "2027-02-01T08:00:00Z", "due": "2027-02-13T16:30:00Z", "labels": [{"name": "Water", "color": "sky_dark"}]},
               {"id": "y", "name": "Hedge", "idList": "1", "dueComplete": true}]}""".replace("OWNER", owner.email()).replace("BEN", ben.email()));

        assertThat(columnsAfter(report))
                .containsExactly(
                        "Ideas (todo): ", "Doing (in_progress): ", "Testing (in_progress): Pond", "Done (done): Hedge");
        assertThat(task("Pond"))
                .extracting(Task::getAssigneeIdsList, Task::getStartDate, Task::getDueTime, Task::getDescription)
                .containsExactly(List.of(owner.userId(), ben.userId()), "2027-02-01", "16:30", "");
        assertThat(labelColors()).containsExactlyInAnyOrderEntriesOf(Map.of("Water", "#0ea5e9", "Ideas", ""));
    }

    @Test
    void vikunjasBucketsRelationsAndHtmlComeAlong() {
        ImportReport report = upload(
                owner,
                keeping("export.zip"),
                zip("data.json", sample("vikunja.json"), "filters.json", "[]", "VERSION", "v1.0.0"));

        assertThat(report.getFormat()).isEqualTo("vikunja");
        assertThat(report.getWarningsList()).isEmpty();
        assertThat(columnsAfter(report))
                .containsExactly(
                        "Someday (todo): Burn the twigs",
                        "Doing (in_progress): Prune the pear tree",
                        "Harvested (done): Fetch the ladder");
        Task task = task("Prune the pear tree");
        assertThat(task)
                .extracting(Task::getDescription, Task::getRecurrence, Task::getDoneSubtaskCount, Task::getStartDate)
                .containsExactly("Before the **frost**\n\n- [x] Saw", "FREQ=DAILY;INTERVAL=7", 1, "");
        assertThat(commentsOn(task))
                .extracting(Comment::getText, Comment::getAuthorName)
                .containsExactly(tuple("Ladder is in the shed", "ann"));
        assertThat(stored("relations")).isOne();
    }

    @Test
    void todoistsSubtasksStayAtTheirDepthAndATaskWithoutASectionGetsAColumnOfItsOwn() {
        ImportReport report = upload(
                keeping("a.csv"),
                "TYPE,CONTENT,INDENT\ntask,Loose,1\nsection,Spring,\ntask,Sow,1\ntask,Beans,2\ntask,Soak,3\ntask,Peas,2");

        assertThat(columnsAfter(report))
                .containsExactly(" (todo): Loose", "Spring (todo): Sow, Beans, Soak, Peas", " (done): ");
        assertThat(all())
                .extracting(Task::getParentId)
                .containsExactly(
                        "",
                        "",
                        task("Sow").getId(),
                        task("Beans").getId(),
                        task("Sow").getId());
    }

    @Test
    void subtasksThatAnEarlierImportMadeChecklistItemsDoNotComeAgain() {
        String content = "TYPE,CONTENT,INDENT\ntask,Sow,1\ntask,Beans,2\ntask,Harvest,1\ntask,Apples,2";
        upload(file("a.csv"), content);

        upload(keeping("a.csv"), content + "\ntask,Pears,2");

        assertThat(names(where())).containsExactly("Sow", "Harvest", "Pears");
        assertThat(task("Pears").getParentId()).isEqualTo(task("Harvest").getId());
    }

    @Test
    void statusesBecomeColumnsInTheOrderOfWorkAndListsPastTheLimitBecomeLabels() {
        assertThat(columnsAfter(upload(
                        keeping("a.csv"),
                        "Name,Status,Status category\nA,Shipped,Done\nB,Waiting,In Progress\nC,Backlog,To Do")))
                .containsExactly("Backlog (todo): C", "Waiting (in_progress): B", "Shipped (done): A");

        assertThat(columnsAfter(upload(keeping("c.csv"), "Name,Status\nD,Canceled")))
                .containsExactly(" (todo): ", " (done): ", "Canceled (done): D");

        ImportReport many = upload(
                keeping("b.csv"),
                IntStream.range(0, 60)
                        .mapToObj(i -> "Task " + i + ",List " + i)
                        .collect(Collectors.joining("\n", "Name,List\n", "")));
        assertThat(columnsAfter(many)).hasSize(47);
        assertThat(task("Task 59").getLabelsList()).containsExactly("List 59");
    }

    @Test
    void aPreviewShowsTheColumnsOfAnUnknownTableAndTheUserSaysWhatTheyAre() {
        String finnish = "Vastuu;Tehtävä;Määräaika;Sisäinen\nAnn;Lakaise;2027-02-13;x1\nBen;Pese;;x2";
        assertInvalid("file", () -> upload(finnish));
        assertThat(upload(file("a").setIsPreview(true), finnish).getPreview().getColumnsList())
                .extracting(column -> column.getHeader() + " " + column.getField() + " " + column.getExample())
                .containsExactly(
                        "Vastuu note Ann", "Tehtävä note Lakaise", "Määräaika note 2027-02-13", "Sisäinen note x1");

        ImportOptions.Builder mapped =
                file("a").putAllFieldsByColumn(Map.of("tehtävä", "name", "3", "dueDate", "Sisäinen", "ignore"));
        assertThat(upload(mapped.clone().setIsPreview(true), finnish)
                        .getPreview()
                        .getTasks(0))
                .extracting(
                        ImportPreview.Task::getName, ImportPreview.Task::getDueDate, ImportPreview.Task::getDescription)
                .containsExactly("Lakaise", "2027-02-13", "Vastuu: Ann");
        assertThat(stored("tasks") + stored("projects")).isZero();

        upload(mapped, finnish);
        assertThat(outline()).containsExactly("Lakaise | todo | 2027-02-13", "Pese | todo");
        assertInvalid("column", () -> upload(file("a").putFieldsByColumn("9", "name"), finnish));
        assertInvalid("column", () -> upload(file("a").putFieldsByColumn("1", "colour"), finnish));
    }

    /** The ids are those that release a8e1587 gave each file's project and tasks. */
    @ParameterizedTest
    @CsvFileSource(resources = "/transfer/released-ids.txt", delimiter = ' ')
    void aFileThatTheFirstReleaseImportedCreatesNothingAgain(String name, String projectId, String taskIds) {
        projects(owner)
                .createProject(CreateProjectRequest.newBuilder()
                        .setId(projectId)
                        .setName("Renamed since")
                        .build());
        Splitter.on(',')
                .split(taskIds)
                .forEach(id -> create(named("Imported").setId(id).setProjectId(projectId)));

        assertThat(upload(owner, file(name), sampleBytes(name)).getCreated()).isZero();
        assertThat(projectNames()).containsExactly("Renamed since");
    }
}
