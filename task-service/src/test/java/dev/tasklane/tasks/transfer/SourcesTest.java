package dev.tasklane.tasks.transfer;

import static dev.tasklane.proto.Priority.PRIORITY_HIGH;
import static dev.tasklane.proto.Priority.PRIORITY_LOW;
import static dev.tasklane.proto.Priority.PRIORITY_MEDIUM;
import static dev.tasklane.proto.Priority.PRIORITY_NONE;
import static dev.tasklane.proto.Priority.PRIORITY_URGENT;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_IN_PROGRESS;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_REVIEW;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_TODO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskSort;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SourcesTest extends TransferFixture {
    @Test
    void aTrelloBoardKeepsItsOrderListsLabelsChecklistsAndComments() {
        ImportReport report = upload(sample("trello.json"));

        assertThat(report.getFormat()).isEqualTo("trello");
        assertThat(projectNames()).containsExactly("Café opening");
        assertThat(page(listOf(where(), by(TaskSort.Field.FIELD_POSITION, false)))
                        .getTasksList())
                .extracting(
                        Task::getName,
                        Task::getStatus,
                        task -> String.join(",", task.getLabelsList()),
                        Task::getDueDate,
                        Task::getDescription)
                .containsExactly(
                        tuple("Roof terrace", TASK_STATUS_TODO, "Ideas", "", "Cost: 900"),
                        tuple("Sign the lease", TASK_STATUS_IN_PROGRESS, "Legal", "2027-01-15", "Five years"),
                        tuple(
                                "Order chairs",
                                TASK_STATUS_IN_PROGRESS,
                                "green",
                                "",
                                "Assignee: Zoë Marsh\n\nAttachment: Offer https://example.com/offer.pdf"),
                        tuple("Pay the deposit", TASK_STATUS_DONE, "", "2026-03-01", ""));
        assertThat(names(where().setInTrash(true))).containsExactly("Food truck", "Old plan");
        assertThat(checklist(task("Sign the lease"))).containsExactly("[x] Read it", "[ ] Return a copy");
        assertThat(commentsOn(task("Sign the lease")))
                .extracting(Comment::getText, Comment::getAuthorName, Comment::getCreatedAt)
                .containsExactly(
                        tuple("Draft is in.", "Ravi Rao", at("2026-02-16T09:00:00Z")),
                        tuple("Signed.", "Zoë Marsh", at("2026-02-17T09:00:00Z")));
        assertThat(report.getWarningsList())
                .anyMatch(warning -> warning.endsWith("comments are missing from these cards: “Order chairs”."));
    }

    @Test
    void aCardWhoseListIsMissingIsImportedWithAWarning() {
        ImportReport report = upload("{\"cards\": [{\"id\": \"a\", \"name\": \"Stray\", \"idList\": \"gone\"}]}");

        assertThat(task("Stray").getStatus()).isEqualTo(TASK_STATUS_TODO);
        assertThat(report.getWarningsList()).singleElement().asString().contains("lists", "“Stray”");
    }

    @Test
    void aTodoistProjectKeepsItsSectionsSubtasksLabelsAndRepeats() {
        ImportReport report = upload(sample("todoist.csv"));

        assertThat(report.getFormat()).isEqualTo("todoist");
        assertThat(projectNames()).containsExactly("Errands");
        assertThat(all())
                .extracting(
                        Task::getName,
                        Task::getStatus,
                        Task::getPriority,
                        task -> String.join(",", task.getLabelsList()),
                        Task::getRecurrence)
                .containsExactly(
                        tuple("Book the café", TASK_STATUS_TODO, PRIORITY_URGENT, "calls,party", ""),
                        tuple("Water the plants", TASK_STATUS_IN_PROGRESS, PRIORITY_HIGH, "", "FREQ=WEEKLY;INTERVAL=2"),
                        tuple("Write to ravi@example.com", TASK_STATUS_TODO, PRIORITY_NONE, "Someday", ""),
                        tuple("File the return", TASK_STATUS_TODO, PRIORITY_MEDIUM, "Someday", ""));
        Task party = task("Book the café");
        assertThat(checklist(party)).containsExactly("[ ] Ask about cake", "[ ] Choose a flavour");
        assertThat(party.getDescription())
                .isEqualTo("Twelve people, at seven\n\nAssignee: Ravi\n\n**Ask about cake**\n\nWithout nuts");
        assertThat(commentsOn(party))
                .extracting(Comment::getText, Comment::getAuthorName)
                .containsExactly(tuple("They close on Mondays", "Ravi"));
        assertThat(task("Water the plants").getDueDate())
                .isEqualTo(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).toString());
        assertThat(task("Write to ravi@example.com").getDescription()).isEqualTo("Date: after the holidays");
        assertThat(task("File the return").getDueDate()).isEqualTo("2027-05-31");
    }

    @Test
    void jiraSubtasksJoinTheirIssueButStoriesStayOutOfTheirEpic() {
        ImportReport report = upload(sample("jira.csv"));

        assertThat(report.getFormat()).isEqualTo("jira");
        assertThat(report.getWarningsList())
                .anySatisfy(warning -> assertThat(warning).contains("in the description", "“Parent”"));

        assertThat(projectNames()).containsExactly("Web shop");
        assertThat(all())
                .extracting(Task::getName, Task::getStatus, Task::getPriority, Task::getCreatedAt)
                .containsExactly(
                        tuple("Checkout", TASK_STATUS_IN_PROGRESS, PRIORITY_MEDIUM, at("2026-02-15T16:37:00Z")),
                        tuple("Pay by card", TASK_STATUS_IN_PROGRESS, PRIORITY_URGENT, at("2026-02-16T00:05:00Z")),
                        tuple("Fix the footer", TASK_STATUS_DONE, PRIORITY_LOW, at("2026-02-18T08:00:00Z")));
        Task story = task("Pay by card");
        assertThat(story.getDueDate()).isEqualTo("2027-04-03");
        assertThat(story.getLabelsList()).containsExactly("payments", "web", "Waiting for bank");
        assertThat(story.getDescription())
                .startsWith("Cards, then\nwallets")
                .contains("Issue key: SHOP-2", "Parent: 10001", "Story points: 5", "SHOP-3");
        assertThat(checklist(story)).containsExactly("[x] Store the token");
        assertThat(commentsOn(story))
                .extracting(Comment::getText, Comment::getCreatedAt)
                .containsExactly(
                        tuple("Asked the bank; no answer", at("2026-02-17T09:00:00Z")),
                        tuple("Answered", at("2026-02-18T13:15:00Z")));
        assertThat(task("Fix the footer").getCompletedAt()).isEqualTo(at("2026-02-20T17:30:00Z"));
    }

    @Test
    void jiraIsReadInGermanToo() {
        ImportReport report = upload("""
                Zusammenfassung;Vorgangsschlüssel;Status;Priorität;Fälligkeitsdatum;Stichwörter;Stichwörter
                Kasse prüfen;SHOP-1;In Arbeit;Hoch;05/Mär/27 12:00 AM;geld;täglich
                """);

        assertThat(report.getFormat()).isEqualTo("jira");
        assertThat(all())
                .extracting(Task::getStatus, Task::getPriority, Task::getDueDate, Task::getLabelsCount)
                .containsExactly(tuple(TASK_STATUS_IN_PROGRESS, PRIORITY_HIGH, "2027-03-05", 2));
    }

    @Test
    void asanaSubtasksJoinTheNearestParentOfTheirNameAndAssigneesMatchByAddress() {
        Caller zoe = teammate(Role.MEMBER);

        ImportReport report = upload(
                sample("asana.csv").replace("zoe@example.com", zoe.email().toUpperCase(Locale.ROOT)));

        assertThat(report.getFormat()).isEqualTo("asana");
        assertThat(projectNames()).containsExactly("Launch");
        assertThat(all())
                .extracting(
                        Task::getName,
                        Task::getStatus,
                        Task::getAssigneeId,
                        Task::getDescription,
                        TransferFixture::checklist)
                .containsExactly(
                        tuple(
                                "Print the menu",
                                TASK_STATUS_REVIEW,
                                zoe.userId(),
                                "- matte paper",
                                List.of("[x] Proofread")),
                        tuple(
                                "Print the menu",
                                TASK_STATUS_DONE,
                                "",
                                "Projects: Marketing,Launch",
                                List.of("[ ] Fold")),
                        tuple(
                                "Hang the sign",
                                TASK_STATUS_TODO,
                                "",
                                "Subtask of: A task of another project\n\nStart date: 2027-02-01",
                                List.of()));
        awaitNotices();
        assertThat(mailbox.unreadBy(zoe.email())).as("an import mails nobody").isEmpty();
    }

    @Test
    void aSubtaskMayComeBeforeItsParentAndACircleLosesNoTask() {
        upload("Name,Parent\nEarly,Late\nLate,\nHen,Egg\nEgg,Hen\nSelf,Self");

        assertThat(names(where())).containsExactly("Late", "Hen", "Egg", "Self");
        assertThat(checklist(task("Late"))).containsExactly("[ ] Early");
    }

    @Test
    void whatHasNoFieldOrCannotBeReadIsInTheDescriptionAndInAWarning() {
        ImportReport report = upload("Name,Due,Budget\nParty,30 February 2027,500\n,,forgotten");

        assertThat(task("Party").getDescription()).isEqualTo("Budget: 500\n\nDue: 30 February 2027");
        assertThat(String.join("\n", report.getWarningsList()))
                .contains("“30 February 2027”", "“Budget”", "“line 3: forgotten”");
    }

    @Test
    void whatPassesALimitOfATaskIsMovedAndNotLost() {
        String labels = IntStream.range(0, 52).mapToObj(i -> "label" + i).collect(Collectors.joining(";"));
        String text = "😀".repeat(50_000) + "the end";

        upload("Name,Notes,Labels,Parent\n" + "n".repeat(501) + "," + text + "," + labels + "\nBig\n"
                + "Step,,,Big\n".repeat(201));

        Task task = all().get(0);
        assertThat(task.getName()).isEqualTo("n".repeat(499) + "…");
        assertThat(task.getLabelsCount()).isEqualTo(50);
        assertThat(task.getDescription() + commentsOn(task).get(0).getText())
                .isEqualTo(text + "\n\n" + "n".repeat(501) + "\n\nMore labels: label50, label51");
        assertThat(task("Big").getChecklistCount()).isEqualTo(200);
        assertThat(task("Step").getDescription()).isEqualTo("Subtask of: Big");
    }
}
