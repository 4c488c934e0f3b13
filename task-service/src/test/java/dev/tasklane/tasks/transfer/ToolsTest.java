package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tasklane.proto.Comment;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.tasks.input.ApiNames;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tool's export, read by someone in Berlin. */
@QuarkusTest
class ToolsTest extends TransferFixture {
    @BeforeEach
    void liveInBerlin() {
        auth.setTimeZone(owner, "Europe/Berlin");
    }

    static Stream<Arguments> samples() {
        return Stream.of(
                arguments("wekan.json", "wekan", List.of("Prune the pear tree | in_progress | 2027-02-13 | Outside")),
                arguments(
                        "completed-date-beats-status.csv",
                        "csv",
                        List.of("Prune the pear tree | in_progress", "Oil the gate | done")),
                arguments("notion-relations.csv", "csv", List.of("Prune the pear tree | in_progress")),
                arguments(
                        "clickup.csv",
                        "clickup",
                        List.of(
                                "Prune the pear tree | todo | high | 2027-02-13 | outside+winter",
                                "Oil the gate | done")),
                arguments(
                        "ticktick.csv",
                        "ticktick",
                        List.of("Prune the pear tree | todo | high | 2027-02-13", "Oil the gate | done | low")),
                arguments(
                        "linear.csv",
                        "linear",
                        List.of(
                                "Prune the pear tree | todo | high | 2027-02-13",
                                "Dig a pond | done | low | Canceled")),
                arguments(
                        "jira-es.csv",
                        "jira",
                        List.of("Podar el peral | done | medium", "Engrasar la verja | todo | medium")),
                arguments("jira-ko.csv", "jira", List.of("배나무 가지치기 | in_progress | high | 2027-02-13")),
                arguments(
                        "kanboard.csv",
                        "kanboard",
                        List.of(
                                "Prune the pear tree | in_progress | high | 2027-02-13 | outside",
                                "Oil the gate | done | low")),
                arguments("trello.csv", "trello", List.of("Prune the pear tree | done | 2027-02-14 | Outside")),
                arguments("vtodo.ics", "icalendar", List.of("Prune the pear tree | todo | 2027-02-13")),
                arguments("trello-single-card.json", "trello", List.of("Prune the pear tree | todo")),
                arguments("plain.xlsx", "csv", List.of("Prune the pear tree | todo | 2027-02-13")));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFileIsKnownAndReadAndCreatesNothingTwice(String name, String format, List<String> tasks) {
        assertThat(upload(owner, file(name), sampleBytes(name)).getFormat()).isEqualTo(format);

        assertThat(outline()).containsExactlyInAnyOrderElementsOf(tasks);
        assertThat(upload(owner, keeping("Renamed"), sampleBytes(name)).getCreated())
                .isZero();
    }

    @Test
    void placeholdersAndEmbeddedJsonAreUnderstoodOrDropped() {
        upload(sample("clickup.csv"));

        assertThat(projectNames()).containsExactly("Garden");
        assertThat(all())
                .extracting(Task::getDescription, Task::getCommentCount, Task::getChecklistCount)
                .containsExactly(tuple("Before the frost\n\nAssignee: Ann Lee", 1, 0), tuple("", 0, 0));
        assertThat(commentsOn(all().get(0)))
                .extracting(Comment::getText, Comment::getCreatedAt)
                .containsExactly(tuple("Ladder is in the shed", at("2027-01-14T09:00:00Z")));

        upload("Name,Tags,Extra\nListed,\"['a', 'b, c']\",\"{\"\"rank\"\": 3}\"\nnull,,");
        assertThat(task("Listed").getLabelsList()).containsExactly("a", "b, c");
        assertThat(task("Listed").getDescription()).isEmpty();
        assertThat(all()).hasSize(3);
    }

    @Test
    void subtasksFindTheirParentsAndArchivedWorkGoesToTheTrash() {
        List.of("notion-relations.csv", "jira-es.csv").forEach(name -> upload(file(name), sample(name)));
        assertThat(checklist(task("Prune the pear tree")))
                .containsExactly("[x] Fetch the ladder", "[ ] Sharpen the saw");
        assertThat(checklist(task("Engrasar la verja"))).containsExactly("[ ] Traer el aceite");
        assertThat(task("Podar el peral").getDescription()).doesNotContain("712020", "Votos");
        assertThat(projectNames()).contains("Garden");

        List.of("linear.csv", "trello.csv", "wekan.json").forEach(name -> upload(sample(name)));
        assertThat(names(where().setInTrash(true)))
                .containsExactlyInAnyOrder("Buy gnomes", "Dig a pond", "Oil the gate");
    }

    @Test
    void todoistsAttachmentsAreLinksAndItsDatesWithoutAYearAreStillToCome() {
        ImportReport report = upload(sample("todoist-notes-and-dates.csv"));

        LocalDate today = LocalDate.ofInstant(clock.instant(), ZoneId.of("Europe/Berlin"));
        Task task = task("Prune the pear tree");
        assertThat(LocalDate.parse(task.getDueDate()))
                .isBetween(today, today.plusYears(1))
                .hasMonthValue(1)
                .hasDayOfMonth(4);
        assertThat(commentsOn(task))
                .extracting(Comment::getText)
                .containsExactly("Attachment: tree.png https://files.example/tree.png");
        assertThat(report.getWarningsList()).anyMatch(warning -> warning.contains("All that the garden needs"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Status,Column; Open,Done; done",
                "Status,Column; In progress,Done; in_progress",
                "Status,Status category; Waiting,In Progress; in_progress",
                "Status,Done; To do,yes; done",
                "Status,Resolved; Reopened,2027-01-01; todo",
                "Section,Completed at; Doing,2027-01-01; done",
                "Status,% Complete; Open,100; done",
                "Progress; 40%; in_progress",
                "Status; Cancelled; done",
                "Status,Archived; Done,true; done"
            })
    void whenColumnsDisagreeTheMostSpecificWins(String headers, String values, String status) {
        upload("Name," + headers + "\nOne," + values);

        assertThat(ApiNames.of(task("One").getStatus())).isEqualTo(status);
    }

    @Test
    void anInstantFallsOnItsDayHereButMidnightIsAPlainDay() {
        upload("Name,Due\nLate,2027-02-13T23:30:00Z\nPlain,2027-02-13T00:00:00+09:00");

        assertThat(all()).extracting(Task::getDueDate).containsExactly("2027-02-14", "2027-02-13");
    }

    @Test
    void theNameAndTheDueDateAreChosenByTheirValuesToo() {
        upload("Title,Name,Task,Due,Deadline\n1,Ann,Sweep,soon,2027-02-13\n2,Ann,Mop,,\n3,Ann,Dust,,");

        assertThat(outline()).containsExactly("Sweep | todo | 2027-02-13", "Mop | todo", "Dust | todo");
    }

    @Test
    void aZipOfTodoistHasAProjectForEachFile() {
        String same = "TYPE,CONTENT,PRIORITY,INDENT\ntask,Tidy up,4,1";
        byte[] backup = zip(
                "Garden [1].csv",
                same,
                "Häuser [2].csv",
                same,
                "__MACOSX/._Garden [1].csv",
                "\0\0",
                "photo.png",
                "not text");

        ImportReport report = upload(owner, file("backup.zip"), backup);

        assertThat(projectNames()).containsExactlyInAnyOrder("Garden", "Häuser");
        assertThat(all()).extracting(Task::getProjectId).doesNotHaveDuplicates().hasSize(2);
        assertThat(report.getWarningsList()).singleElement().asString().endsWith("“photo.png”.");
        assertThat(upload(owner, file("again.zip"), backup).getCreated()).isZero();
    }

    @Test
    void aZipOfNotionGivesEachTaskItsPage() {
        String id = " " + "a".repeat(32);
        byte[] inner = zip(
                "Tasks" + id + ".csv",
                "Name\nPrune",
                "Tasks" + id + "_all.csv",
                "Name,Due\nPrune,\"February 1, 2027 → February 13, 2027\"\nOil,",
                "Tasks/Prune" + id + ".md",
                "# Prune\n\nDue: February 1, 2027\n\nBefore the **frost**");

        assertThat(upload(owner, keeping("Export.zip"), zip("Part-1.zip", inner))
                        .getFormat())
                .isEqualTo("notion");

        assertThat(projectNames()).containsExactly("Tasks");
        assertThat(all())
                .extracting(Task::getName, Task::getDescription, Task::getStartDate, Task::getDueDate)
                .containsExactly(
                        tuple("Prune", "Before the **frost**", "2027-02-01", "2027-02-13"), tuple("Oil", "", "", ""));
    }

    @Test
    void filesThatWereAttachedInNotionAreNotReadAsTasks() {
        String id = " " + "a".repeat(32);
        byte[] export = zip(
                "Work" + id + ".csv",
                "Name\nDig",
                "Work/Dig" + id + ".md",
                "# Dig\n\n[Settings](Dig/config.json)",
                "Work/Dig/config.json",
                "{\"depth\": 1}",
                "Work/Dig/people.csv",
                "Name\nAnn");

        ImportReport report = upload(owner, keeping("Export.zip"), export);

        assertThat(outline()).containsExactly("Dig | todo");
        assertThat(task("Dig").getAttachmentsList()).extracting("name").containsExactly("config.json");
        assertThat(report.getWarningsList()).singleElement().asString().endsWith("“Work/Dig/people.csv”.");
    }

    @Test
    void unknownJsonAndACalendarOfEventsAreLeftOutOfAZip() {
        byte[] mixed = zip(
                "settings.json", "{\"depth\": 1}",
                "invite.ics", "BEGIN:VCALENDAR\nBEGIN:VEVENT\nEND:VEVENT\nEND:VCALENDAR",
                "Work.csv", "Name\nDig");

        ImportReport report = upload(owner, file("all.zip"), mixed);

        assertThat(outline()).containsExactly("Dig | todo");
        assertThat(report.getWarningsList()).anyMatch(warning -> warning.endsWith("“settings.json”, “invite.ics”."));
    }

    @Test
    void aNotionPageKeepsLinesThatOnlyLookLikeProperties() {
        String id = " " + "a".repeat(32);
        upload(
                owner,
                file("Export.zip"),
                zip(
                        "Work" + id + ".csv", "Name,Due\nDig,",
                        "Work/Dig" + id + ".md", "# Dig\n\nGoal: two beds\nBudget: $50\n\nMore"));

        assertThat(task("Dig").getDescription()).isEqualTo("Goal: two beds\nBudget: $50\n\nMore");
    }

    @Test
    void aSpanOfDaysSettlesTheOrderOfDayAndMonthOrAsksForIt() {
        assertInvalid("dateOrder", () -> upload("Name,Due\nMow,03/04/2027 → 03/05/2027"));

        upload(keeping("Work.csv"), "Name,Due\nDig,03/04/2027 → 03/20/2027");

        assertThat(all())
                .extracting(Task::getStartDate, Task::getDueDate)
                .containsExactly(tuple("2027-03-04", "2027-03-20"));
    }

    @Test
    void jirasStartDateIsACustomField() {
        upload(keeping("Jira.csv"), "Summary,Issue key,Custom field (Start date)\nDig,X-1,03/Apr/27 12:00 AM");

        assertThat(task("Dig"))
                .extracting(Task::getStartDate, Task::getDescription)
                .containsExactly("2027-04-03", "Issue key: X-1");
    }

    @Test
    void linearsGuardAgainstFormulasIsTakenOff() {
        upload(
                "ID,Team,Title,Description,Parent issue\nG-1,Garden,'@mentions fail,'> Quoted,\nG-2,Garden,'Tis done,'- one,");

        assertThat(all())
                .extracting(Task::getName, Task::getDescription)
                .containsExactly(
                        tuple("@mentions fail", "> Quoted\n\nId: G-1"), tuple("'Tis done", "- one\n\nId: G-2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Task ID,Task Name,Task Content", "taskId,Title,Is Check list"})
    void listsOfOneNameSayWhichFolderTheyAreFrom(String headers) {
        upload(headers + ",Folder Name,List Name\na,Dig,,Front,Backlog\nb,Mow,,Back,Backlog");

        assertThat(all()).extracting(Task::getDescription).containsExactly("Folder name: Front", "Folder name: Back");
    }

    @Test
    void aWekanCardsChecklistsComeOneAfterTheOther() {
        ImportReport report = upload("""
     {"_format": "wekan-board-1.0.0", "description": "All beds", "cards": [{"_id": "c", "title": "Dig"}],
      "checklistItems": [
       {"cardId": "c", "checklistId": "b", "title": "b1", "sort": 0},
       {"cardId": "c", "checklistId": "a", "title": "a2", "sort": 1},
       {"cardId": "c", "checklistId": "b", "title": "b2", "sort": 1},
       {"cardId": "c", "checklistId": "a", "title": "a1", "sort": 0}],
      "checklists": [{"_id": "b", "title": "After", "sort": 1}, {"_id": "a", "title": "Checklist", "sort": 0}]}""");

        assertThat(checklist(task("Dig"))).containsExactly("[ ] a1", "[ ] a2", "[ ] b1", "[ ] b2");
        assertThat(report.getWarningsList())
                .satisfiesExactly(
                        warning -> assertThat(warning).endsWith("“All beds”."),
                        warning -> assertThat(warning).endsWith("“After”."));
    }

    @Test
    void gitHubsCommandNeedNotHaveBeenAskedForTheState() {
        upload("[{\"number\": 1, \"title\": \"Leak\", \"body\": \"Under the sink\"}]");

        assertThat(outline()).containsExactly("Leak | todo");
    }

    @Test
    void gitHubsIssuesComeFromItsApiPageByPageOrFromItsCommand() {
        upload("""
     [{"number": 2, "title": "Fix it", "state": "open", "pull_request": {}}]
     [{"number": 1, "title": "Leak", "state": "closed", "state_reason": "not_planned", "body": null, "html_url": "https://example.com/acme/pond/issues/1", "labels": [{"name": "bug"}]}]""");
        upload("""
     [{"number": 7, "title": "Docs", "state": "OPEN", "comments": [{"body": "Soon", "author": {"login": "ann"}}]}]""");

        assertThat(outline()).containsExactly("Leak | done | bug+not planned", "Docs | todo");
        assertThat(projectNames()).containsExactlyInAnyOrder("acme/pond", "Errands");
        assertThat(all()).extracting(Task::getNumber).containsExactly(1L, 7L);
        assertThat(commentsOn(task("Docs"))).extracting(Comment::getText).containsExactly("Soon");
    }

    @Test
    void aCalendarsToDosKeepTheirZonesParentsAndEscapedText() {
        upload(keeping("a.ics"), """
     BEGIN:VCALENDAR
     X-WR-CALNAME:Garden
     BEGIN:VTODO
     UID:2
     SUMMARY:Fetch the lad
      der
     RELATED-TO:1
     COMPLETED:20270102T100000Z
     END:VTODO
     BEGIN:VTODO
     UID:1
     SUMMARY:Prune\\, then rake
     DUE;TZID=America/New_York:20270213T190000
     PRIORITY:1
     STATUS:IN-PROCESS
     CATEGORIES:a\\,b,c
     RRULE:FREQ=YEARLY
     BEGIN:VALARM
     DESCRIPTION:Reminder
     END:VALARM
     END:VTODO
     END:VCALENDAR""");

        assertThat(outline())
                .containsExactly(
                        "Fetch the ladder | done",
                        "Prune, then rake | in_progress | high | 2027-02-14 | 01:00 | a,b+c");
        assertThat(all().get(1))
                .extracting(Task::getDoneSubtaskCount, Task::getRecurrence, Task::getDescription)
                .containsExactly(1, "FREQ=YEARLY", "");
        assertThat(projectNames()).containsExactly("Garden");
    }
}
