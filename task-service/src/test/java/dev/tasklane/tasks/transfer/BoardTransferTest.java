package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.RelationKind.RELATION_KIND_BLOCKS;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.DuplicateProjectRequest;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.Ids;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.SavedView;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest.Clear;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Exports and copies of a project that uses everything that a board offers. */
@QuarkusTest
class BoardTransferTest extends TransferFixture {
    private Project project;
    private Task parent;

    @BeforeEach
    void buildABoard() {
        project = addColumn(createProject("Board").getId(), "shipped", TASK_STATUS_DONE);
        Task child = create(named("Child").setProjectId(project.getId()).setColumnId("shipped"));
        parent = create(named("Parent")
                .setProjectId(project.getId())
                .addLabels("red")
                .setStartDate("2083-01-01")
                .setDueDate("2083-01-31")
                .setDueTime("17:30"));
        update(change(child).setParentId(parent.getId()));
        relate(child, RELATION_KIND_BLOCKS, parent);
        comment(owner, parent, "Ferry");
        labels(owner).updateLabel(label("red").setColor("red").build());
        views(owner)
                .setSavedView(view("table", "/projects/" + project.getId() + "?view=table")
                        .setIsShared(true)
                        .build());
    }

    @Test
    void anExportGivesTheSameBoardBackAndImportingItAgainChangesNothing() {
        List<Object> before = everything();
        String export = export(owner, ExportFormat.EXPORT_FORMAT_JSON);
        owner = stranger();

        assertThat(upload(file("all.json"), export).getWarningsList()).isEmpty();
        assertThat(everything()).isEqualTo(before);
        assertThat(create("Next").getNumber()).isEqualTo(3);
        Task child = page(listOf(where().setParentId(parent.getId()))).getTasks(0);
        update(change(child).addClear(Clear.CLEAR_PARENT));
        upload(file("all.json"), export);
        assertThat(reread(child).hasParentId()).isFalse();
    }

    @Test
    void aSpreadsheetKeepsParentsNumbersAndTimes() {
        String export = export(owner, ExportFormat.EXPORT_FORMAT_CSV);
        owner = stranger();
        upload(export);

        assertThat(export).contains("\"shipped\"");
        assertThat(page(listOf(where().setNumber(2))).getTasks(0))
                .extracting(
                        Task::getName,
                        Task::getDoneSubtaskCount,
                        Task::getStartDate,
                        Task::getDueTime,
                        Task::getDescription)
                .containsExactly("Parent", 1, "2083-01-01", "17:30", "");
    }

    @Test
    void aSpreadsheetsColumnsCountAsTheStatusOfTheirTasksWhateverTheyAreCalled() {
        Map.of("QA", TASK_STATUS_REVIEW, "Rejected", TASK_STATUS_TODO).forEach((column, status) -> {
            addColumn(project.getId(), column, status);
            create(named(column).setProjectId(project.getId()).setColumnId(column));
        });
        String export = export(owner, ExportFormat.EXPORT_FORMAT_CSV);
        owner = stranger();

        assertThat(upload(keeping("tasks.csv"), export).getWarningsList()).isEmpty();

        assertThat(all())
                .extracting(Task::getName, Task::getStatus, Task::getDescription)
                .containsExactlyInAnyOrder(
                        tuple("Parent", TASK_STATUS_TODO, ""),
                        tuple("Child", TASK_STATUS_DONE, ""),
                        tuple("QA", TASK_STATUS_REVIEW, ""),
                        tuple("Rejected", TASK_STATUS_TODO, ""));
        assertThat(all()).extracting(Task::getColumnId).doesNotHaveDuplicates().doesNotContain("done", "review");
    }

    @Test
    void oneChangedRowOfASpreadsheetDoesNotRedefineItsColumn() {
        upload(keeping("tasks.csv"), """
                Name,Project,Status,Column,Tasklane ID
                A,Shop,done,QA,a
                B,Shop,review,QA,b
                C,Shop,review,QA,c""");

        assertThat(Stream.of("A", "B", "C").map(name -> task(name).getStatus()))
                .containsExactly(TASK_STATUS_DONE, TASK_STATUS_REVIEW, TASK_STATUS_REVIEW);
        assertThat(task("B").getLabelsList()).isEmpty();
    }

    @Test
    void aFileCanNeitherMakeACycleNorTakeANumberThatIsInUse() {
        var report = upload(file("bad.json"), """
{"tasklane": 1, "tasks": [{"id": "a", "name": "A", "parentId": "b", "number": 1}, {"id": "b", "name": "B", "parentId": "a", "number": 50}, {"id": "c", "name": "C", "number": 50}],
"relations": [{"taskId": "a", "kind": "blocks", "otherId": "none"}]}""");

        assertThat(report.getWarningsList()).singleElement().asString().contains("were left out");
        assertThat(page(listOf(where().setInInbox(true))).getTasksList())
                .extracting(Task::getParentId, Task::getNumber)
                .containsExactly(tuple("b", 51L), tuple("", 50L), tuple("", 52L));
    }

    @Test
    void aCopyOfAProjectHasItsColumnsAndOnRequestItsTasksAndRelationsOnce() {
        DuplicateProjectRequest.Builder request = DuplicateProjectRequest.newBuilder()
                .setId(project.getId())
                .setCopyId("copy")
                .setWithTasks(true);
        assertThat(boards(owner).duplicateProject(request.build()).getProject().getColumnsList())
                .isEqualTo(project.getColumnsList());
        create(named("Later").setProjectId(project.getId()));
        boards(owner).duplicateProject(request.build());
        boards(owner)
                .duplicateProject(request.setCopyId("empty").setWithTasks(false).build());

        List<Task> copies = page(listOf(where().setProjectId("copy"))).getTasksList();
        assertThat(copies)
                .extracting(
                        Task::getName,
                        Task::getColumnId,
                        Task::getParentId,
                        Task::getDoneSubtaskCount,
                        Task::getCommentCount,
                        Task::getNumber)
                .containsExactly(
                        tuple("Child", "shipped", copies.get(1).getId(), 0, 0, 3L),
                        tuple("Parent", "todo", "", 1, 0, 4L));
        assertThat(relations(owner)
                        .listRelations(id(copies.get(1).getId()))
                        .getRelations(0)
                        .getTask())
                .isEqualTo(copies.get(0));
        assertThat(names(where().setProjectId("empty"))).isEmpty();
    }

    @Test
    void aPrivateProjectIsCopiedOnlyIntoAPrivateOne() {
        String secret = privateProject("Secret");
        create(named("Hidden").setProjectId(secret));
        DuplicateProjectRequest.Builder request =
                DuplicateProjectRequest.newBuilder().setId(secret).setWithTasks(true);

        assertThat(boards(owner).duplicateProject(request.build()).getProject().getIsPrivate())
                .isTrue();
        assertRefused(
                ErrorCode.CONFLICT,
                () -> boards(owner)
                        .duplicateProject(
                                request.setCopyId(createProject("Open").getId()).build()));
        assertThat(namesSeenBy(teammate(Role.MEMBER))).containsExactly("Child", "Parent");
    }

    private List<Object> everything() {
        return List.of(
                page(listOf(where())).getTasksList().stream()
                        .map(task -> task.toBuilder()
                                .clearOrgId()
                                // They are matched by address, and the stranger has another.
                                .clearWatcherIds()
                                .clearVersion()
                                .clearSerial()
                                .build())
                        .toList(),
                names(where().setSearch("ferry")),
                projects(owner)
                        .findProjects(Ids.newBuilder().addIds(project.getId()).build())
                        .getProjects(0)
                        .getColumnsList(),
                relations(owner).listTaskLinks(NOTHING),
                labels(owner).listLabels(NOTHING),
                views(owner).listSavedViews(NOTHING).getViewsList().stream()
                        .map(SavedView::getAddress)
                        .toList());
    }
}
