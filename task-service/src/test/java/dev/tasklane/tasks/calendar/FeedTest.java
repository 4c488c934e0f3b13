package dev.tasklane.tasks.calendar;

import static com.mongodb.client.model.Filters.eq;
import static dev.tasklane.common.error.ErrorCode.FORBIDDEN;
import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.error.ErrorCode.UNAUTHORIZED;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.TaskStatus.TASK_STATUS_DONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.testing.Samples;
import dev.tasklane.proto.CalendarGrpc;
import dev.tasklane.proto.CreateTaskRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.Token;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class FeedTest extends TaskServiceFixture {

    @Test
    void theFeedHoldsTheUsersOwnOpenTasksThatHaveADueDate() {
        Caller teammate = teammate(Role.MEMBER);
        create(due("Mine"));
        tasks(teammate)
                .createTask(due("Assigned to me").setAssigneeId(owner.userId()).build());
        tasks(teammate).createTask(due("Theirs").build());
        create(due("Handed over").setAssigneeId(teammate.userId()));
        create(due("Done").setStatus(TASK_STATUS_DONE));
        delete(create(due("Deleted")));
        create(due("Archived").setProjectId(archivedProject()));
        create("Some day");

        assertThat(read(reset(owner)))
                .filteredOn(line -> line.startsWith("SUMMARY:"))
                .containsExactlyInAnyOrder("SUMMARY:Mine", "SUMMARY:Assigned to me");
    }

    @ParameterizedTest
    @ValueSource(strings = {"America/Sao_Paulo", "Pacific/Auckland"})
    void aDueDateIsTheSameDayWhereverTheServerStands(String zone) {
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            assertThat(reread(create(due("Rent"))).getDueDate()).isEqualTo("2027-01-31");
            assertThat(read(reset(owner))).contains("DTSTART;VALUE=DATE:20270131", "DTEND;VALUE=DATE:20270201");
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void aNameStaysText() {
        create(due("a;b,c\\\r\nEND:VEVENT"));

        assertThat(read(reset(owner)))
                .contains("SUMMARY:a\\;b\\,c\\\\ END:VEVENT")
                .containsOnlyOnce("END:VEVENT");
    }

    @Test
    void anAddressEndsWithANewerOneOrWhenItsOwnerLeaves() {
        Caller viewer = teammate(Role.VIEWER);
        Token older = reset(viewer);
        Token newer = reset(viewer);

        assertRefused(NOT_FOUND, () -> read(older));
        assertThat(read(newer)).startsWith("BEGIN:VCALENDAR");
        auth.remove(viewer);
        assertRefused(NOT_FOUND, () -> read(newer));
        leaveAndRejoin(viewer);
        assertRefused(NOT_FOUND, () -> read(newer));
    }

    @Test
    void aSeriesStaysInItsCreatorsFeedWhenATeammateSetsItsReminder() {
        Caller teammate = teammate(Role.MEMBER);
        Task task = create(due("Rent").setRecurrence("FREQ=MONTHLY"));
        tasks(teammate)
                .updateTask(change(task).setRemindAt(clock.millis() + 60_000).build());

        update(change(task).setIsCompleted(true));

        assertThat(read(reset(owner))).contains("SUMMARY:Rent");
        assertThat(read(reset(teammate))).doesNotContain("SUMMARY:Rent");
    }

    @Test
    void onlyTheExactTokenOpensTheFeedAndTheDatabaseDoesNotHoldIt() {
        String token = reset(owner).getToken();
        Samples samples = new Samples(10);

        for (int round = 0; round < 50; round++) {
            assertRefused(
                    NOT_FOUND,
                    () -> read(
                            Token.newBuilder().setToken(samples.damage(token)).build()));
        }
        assertThat(database.getCollection("calendar_feeds")
                        .find(eq("orgId", owner.orgId()))
                        .first()
                        .toJson())
                .doesNotContain(token.substring(owner.orgId().length() + 1));
    }

    @Test
    void anAddressIsGivenOnlyToSomeoneWhoIsSignedIn() {
        assertRefused(
                UNAUTHORIZED,
                () -> CalendarGrpc.newBlockingStub(channels.tasks()).resetCalendarFeed(NOTHING));
        assertRefused(FORBIDDEN, () -> reset(ownersScript(Caller.Scope.API)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "ä", "会", "🚀", "a 🚀"})
    void noLinePasses75OctetsAndTheLinkIsInTheDescriptionToo(String piece) {
        Task task = create(due(piece.repeat(100)));

        List<String> lines = read(reset(owner));

        assertThat(lines)
                .allSatisfy(line ->
                        assertThat(line.getBytes(StandardCharsets.UTF_8)).hasSizeLessThanOrEqualTo(75));
        assertThat(String.join("\n", lines).replace("\n ", "").lines())
                .contains(
                        "SUMMARY:" + task.getName(),
                        "DESCRIPTION:http://localhost:8080/tasks/" + task.getId() + "?org=" + task.getOrgId());
    }

    private static CreateTaskRequest.Builder due(String name) {
        return named(name).setDueDate("2027-01-31");
    }

    private Token reset(Caller caller) {
        return calendar(caller).resetCalendarFeed(NOTHING);
    }

    private List<String> read(Token token) {
        return CalendarGrpc.newBlockingStub(channels.tasks())
                .getCalendarFeed(token)
                .getIcs()
                .lines()
                .toList();
    }
}
