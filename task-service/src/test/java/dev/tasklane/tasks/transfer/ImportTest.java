package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.testing.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.ListTasksRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskPage;
import dev.tasklane.proto.TaskSort;
import dev.tasklane.tasks.store.Admission;
import dev.tasklane.tasks.store.Keys;
import io.grpc.Status;
import io.grpc.stub.StreamObserver;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportTest extends TransferFixture {
    @ParameterizedTest
    @ValueSource(strings = {"trello.json", "todoist.csv", "jira.csv", "asana.csv", "plain.csv"})
    void theSameFileAgainCreatesNothingEvenUnderAnotherNameOnAnotherDay(String name) {
        ImportReport first = upload(file(name), sample(name));
        long comments = stored("comments");
        clock.advance(Duration.ofDays(1));

        ImportReport second = upload(file("copy of " + name), "\uFEFF" + sample(name));

        assertThat(second.getCreated()).isZero();
        assertThat(second.getSkipped()).isEqualTo(first.getCreated()).isPositive();
        assertThat(second.getProjectIdsList()).isEqualTo(first.getProjectIdsList());
        assertThat(List.of(stored("tasks"), stored("comments"), stored("projects")))
                .containsExactly((long) first.getCreated(), comments, 1L);
    }

    @Test
    void equalRowsAreTwoTasksAndAFileWithANewRowAddsOnlyThat() {
        assertThat(upload("Name\nCall\nCall").getCreated()).isEqualTo(2);
        assertThat(upload("Name\nWrite\nCall\nCall").getCreated()).isEqualTo(1);

        assertThat(names(where())).containsExactly("Call", "Call", "Write");
    }

    @Test
    void aRowThatAnotherFileAlsoHasIsATaskOfItsOwn() {
        upload(file("Home.csv"), "Name\nTidy up\nCook");

        assertThat(upload(file("Office.csv"), "Name\nTidy up").getCreated()).isEqualTo(1);
    }

    @Test
    void importsOfOneFileThatOverlapCreateEachTaskOnce() {
        Race<ImportReport> race = Race.of(3, runner -> upload(rows(600)));

        assertThat(race.failures()).isEmpty();
        assertThat(race.results().stream().mapToInt(ImportReport::getCreated).sum())
                .isEqualTo(600);
        assertThat(stored("tasks")).isEqualTo(600);
    }

    @Test
    void commentsThatWereStoredBeforeACrashAreNotStoredTwice() {
        upload(sample("trello.json"));
        database.getCollection("tasks")
                .deleteOne(Keys.one(owner.orgId(), task("Sign the lease").getId()));

        assertThat(upload(sample("trello.json")).getCreated()).isEqualTo(1);
        assertThat(commentsOn(task("Sign the lease"))).hasSize(2);
    }

    @Test
    void aDryRunReportsWhatTheImportWillAndStoresNothing() {
        ImportReport preview = upload(file("board.json").setDryRun(true), sample("trello.json"));

        assertThat(stored("tasks") + stored("projects") + stored("comments")).isZero();
        assertThat(upload(sample("trello.json"))).isEqualTo(preview);
    }

    @Test
    void aChosenProjectTakesEveryTaskUnlessItIsAnotherOrganizations() {
        String chosen = createProject("Chosen").getId();

        assertThat(upload(file("a").setProjectId(chosen), sample("jira.csv")).getProjectIdsList())
                .containsExactly(chosen);

        assertThat(all()).extracting(Task::getProjectId).containsOnly(chosen);
        assertThat(projectNames()).containsExactly("Chosen");
        assertRefused(
                ErrorCode.NOT_FOUND, () -> upload(stranger(), file("a").setProjectId(chosen), rows(1).getBytes(UTF_8)));
    }

    @Test
    void aViewerMayExportButNotImport() {
        create("Seen");
        Caller viewer = teammate(Role.VIEWER);

        assertThat(export(viewer, ExportFormat.EXPORT_FORMAT_JSON)).contains("Seen");
        assertThat(export(stranger(), ExportFormat.EXPORT_FORMAT_JSON)).doesNotContain("Seen");
        assertRefused(ErrorCode.FORBIDDEN, () -> upload(viewer, file("a").setDryRun(true), rows(1).getBytes(UTF_8)));
    }

    @Test
    void anOrganizationHasFewUploadsAtOnceAndOneThatBreaksOffFreesItsPlace() {
        CompletableFuture<ImportReport> firstAnswer = new CompletableFuture<>();
        List<StreamObserver<ImportPart>> open = IntStream.rangeClosed(0, Transfers.MAX_PER_ORGANIZATION_OR_USER)
                .mapToObj(i -> begin(owner, file("a"), firstAnswer))
                .toList();

        assertRefused(ErrorCode.RATE_LIMITED, firstAnswer::join);
        assertThat(upload(stranger(), file("a"), rows(1).getBytes(UTF_8)).getCreated())
                .isEqualTo(1);

        open.forEach(upload -> upload.onError(Status.CANCELLED.asException()));
        Waiting.await().ignoreExceptions().until(() -> upload(rows(1)).getCreated() == 1);
    }

    @Test
    void aReminderOfTheFutureIsSentAndOneOfThePastIsNot() {
        Instant now = clock.instant();
        upload("Name,Reminder\nPast," + now.minusSeconds(60) + "\nFuture," + now.plusSeconds(3_600));

        clock.advance(Duration.ofHours(2));
        awaitNotices();

        assertThat(mailbox.unreadBy(owner.email()))
                .extracting(mail -> mail.getTaskReminder().getTaskName())
                .containsExactly("Future");
    }

    @Test
    void importedTrashIsEmptiedLikeAnyOther() {
        upload(sample("trello.json"));

        clock.advance(Duration.ofDays(31));
        awaitQueue("trash_sweeps");

        assertThat(stored("tasks")).isEqualTo(4);
    }

    @Test
    void aUserGetsNoMorePlacesByHavingMoreOrganizations() {
        Admission admission = new Admission(2, 16, ErrorCode.RATE_LIMITED::error);
        Supplier<Admission.Ticket> inAnotherOrganization = () -> admission.enter(Keys.newId(), owner.userId());
        List<Admission.Ticket> held =
                Stream.generate(inAnotherOrganization).limit(2).toList();

        assertRefused(ErrorCode.RATE_LIMITED, inAnotherOrganization::get);

        held.get(0).close();
        assertThat(inAnotherOrganization.get()).isNotNull();
    }

    @Test
    void anUploadWhoseSenderIsRemovedMeanwhileStoresNothing() {
        Caller member = teammate(Role.MEMBER);
        CompletableFuture<ImportReport> report = new CompletableFuture<>();
        StreamObserver<ImportPart> parts = begin(member, file("Late.csv"), report);
        parts.onNext(ImportPart.newBuilder()
                .setContent(ByteString.copyFromUtf8(rows(3)))
                .build());

        auth.remove(member);
        parts.onCompleted();

        assertRefused(ErrorCode.FORBIDDEN, report::join);
        assertThat(stored("tasks") + stored("projects")).isZero();
    }

    @Test
    void onlyAnAdminsFileNamesAuthorsWithoutAMark() {
        upload(teammate(Role.MEMBER), file("board.json"), sample("trello.json").getBytes(UTF_8));

        assertThat(commentsOn(task("Sign the lease")))
                .extracting(Comment::getAuthorName)
                .hasSize(2)
                .allMatch(name -> name.endsWith(" (imported)"));
    }

    @Test
    void importedTasksAreListedByTheDayTheyWereCreatedAndThenByRow() {
        upload("Name,Created\nd,2026-03-01\nb,2026-02-01\nc,2026-02-01\na,2026-01-01");

        List<String> paged = new ArrayList<>();
        ListTasksRequest.Builder request =
                listOf(where(), by(TaskSort.Field.FIELD_CREATED_AT, false)).setLimit(1);
        for (int pages = 0; pages < 4; pages++) {
            TaskPage page = page(request);
            paged.add(page.getTasks(0).getName());
            request.setAfter(page.getNextCursor());
        }

        assertThat(paged).containsExactly("a", "b", "c", "d");
    }
}
