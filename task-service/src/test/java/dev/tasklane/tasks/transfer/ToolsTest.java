package dev.tasklane.tasks.transfer;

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
    void gitHubsIssuesComeFromItsApiPageByPageOrFromItsCommand() {
        upload("""
     [{"number": 2, "title": "Fix it", "state": "open", "pull_request": {}}]
     [{"number": 1, "title": "Leak", "state": "closed", "state_reason": "not_planned", "body": null, "html_url": "https://example.com/acme/pond/issues/1", "labels": [{"name": "bug"}]}]""");
        upload("""
     [{"number": 7, "title": "Docs", "state": "OPEN", "comments": [{"body": "Soon", "author": {"login": "ann"}}]}]""");

        assertThat(outline()).containsExactly("Leak | done | bug+not planned", "Docs | todo");
        assertThat(projectNames()).containsExactlyInAnyOrder("acme/pond", "Errands");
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
