package dev.tasklane.gateway.live;

import static dev.tasklane.gateway.live.TestSocket.closed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.google.protobuf.Empty;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.gateway.GatewayFixture;
import dev.tasklane.proto.AccessEvent;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.MembershipChange;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.ProjectList;
import dev.tasklane.proto.ProjectsGrpc;
import dev.tasklane.proto.Task;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangesTest extends GatewayFixture {
    private final List<TestSocket> sockets = new ArrayList<>();

    @AfterEach
    void closeSockets() {
        sockets.forEach(TestSocket::close);
    }

    @Test
    void aUsersSocketsShareOneStreamAndOneLookupAndKeepTheOrder() {
        givenProject("p", "Home");
        List<TestSocket> team = List.of(subscribed(ann), subscribed(ann));

        services.announce(
                ann,
                Change.newBuilder().setTask(Task.newBuilder().setName("first").setProjectId("p")));
        services.announce(ann, Change.newBuilder().setTask(Task.newBuilder().setName("second")));
        services.announce(
                ann,
                Change.newBuilder().setTask(Task.newBuilder().setName("third").setProjectId("p")));

        for (TestSocket socket : team) {
            assertThat(socket.nextChange().getJsonObject("task").encode()).contains("first", "Home");
            assertThat(socket.nextChange().getJsonObject("task").encode()).contains("second");
            assertThat(socket.nextChange().getJsonObject("task").encode()).contains("third", "Home");
        }
        assertThat(services.changeStreamsOf(ann)).hasSize(1);
        assertThat(services.calls()).containsExactly("FindProjects");

        team.forEach(TestSocket::close);
        await().until(() -> services.changeStreamsOf(ann).isEmpty());
    }

    @Test
    void aTasksProjectIsLookedUpOnlyIfItIsSelectedBelowTheTask() {
        givenProject("p", "Home");
        Change.Builder change =
                Change.newBuilder().setTask(Task.newBuilder().setName("first").setProjectId("p"));

        TestSocket beside = subscribed(ann, "subscription { changes { kind task { name } project { name } } }");
        services.announce(ann, change);
        assertThat(beside.nextChange().encode()).contains("first");
        assertThat(services.calls()).isEmpty();

        TestSocket below = subscribed(ann, """
                subscription { changes { kind ...Changed } }
                fragment Changed on Change { renamed: task { ... on Task { project { name } } } }""");
        services.announce(ann, change);
        assertThat(below.nextChange().encode()).contains("Home");
    }

    @Test
    void aTaskThatWaitsForItsProjectDoesNotFollowALaterReady() {
        CompletableFuture<ProjectList> lookup = new CompletableFuture<>();
        services.answer(ProjectsGrpc.getFindProjectsMethod(), ids -> lookup.join());
        TestSocket socket = subscribed(ann);

        services.announce(
                ann,
                Change.newBuilder()
                        .setTask(Task.newBuilder().setName("hidden since").setProjectId("p")));
        services.announce(ann, Change.newBuilder().setReady(Empty.getDefaultInstance()));
        assertThat(socket.nextChange().getString("kind")).isEqualTo("ready");
        lookup.complete(ProjectList.getDefaultInstance());
        services.announce(ann, Change.newBuilder().setTask(Task.newBuilder().setName("later")));

        assertThat(socket.nextChange().getJsonObject("task").getString("name")).isEqualTo("later");
    }

    @Test
    void aBrokenStreamIsOpenedAgainAndSubscribersAreToldToReload() {
        TestSocket socket = subscribed(ann);

        services.breakChangeStreams(ann);

        assertThat(socket.nextChange().getString("kind")).isEqualTo("ready");
    }

    @Test
    void aStalledReaderMissesEventsAndGetsReadyWhileOthersGetThemAll() {
        TestSocket stalled = subscribed(ann);
        TestSocket reading = subscribed(ann);
        int events = 600;
        String description = "x".repeat(50_000);

        for (int i = 0; i < events; i++) {
            services.announce(
                    ann,
                    Change.newBuilder()
                            .setTask(Task.newBuilder().setName("n" + i).setDescription(description)));
            assertThat(reading.nextChange().getJsonObject("task").getString("name"))
                    .isEqualTo("n" + i);
        }

        int held = 0;
        while (stalled.nextChange().getString("kind").equals("task")) {
            held++;
        }
        assertThat(held).isLessThan(events);
    }

    @Test
    void anEventThatIsTooLargeEndsItsSubscriptionWithTheLimit() {
        TestSocket socket = acknowledged(ann);
        String aliases =
                IntStream.range(0, 100).mapToObj(i -> "a" + i + ": description").collect(Collectors.joining(" "));
        socket.subscribe("1", "subscription { changes { kind task { " + aliases + " } } }");
        assertThat(socket.nextChange().getString("kind")).isEqualTo("ready");

        services.announce(ann, Change.newBuilder().setTask(Task.newBuilder().setDescription("x".repeat(400_000))));

        assertThat(socket.next().encode()).contains("\"type\":\"error\"", "limit of 32 MiB");
        await().until(() -> services.changeStreamsOf(ann).isEmpty());
    }

    @Test
    void aTeammatesRoleChangeIsAnEventAndEndsTheirOwnSocket() {
        Caller bob = callers.newTeammate(ann, Role.MEMBER);
        TestSocket anns = subscribed(ann);
        TestSocket bobs = acknowledged(bob);

        services.announce(AccessEvent.newBuilder()
                .setMembership(MembershipChange.newBuilder()
                        .setOrgId(bob.orgId())
                        .setUserId(bob.userId())
                        .setRoleSince(2)));

        assertThat(anns.nextChange().getString("kind")).isEqualTo("members");
        assertThat(bobs.next()).isEqualTo(closed(4403, "accessTokenExpired"));
    }

    @Test
    void aSocketEndsWithItsSession() {
        TestSocket socket = subscribed(ann);

        services.announce(AccessEvent.newBuilder().setEndedSessionId(ann.sessionId()));

        assertThat(socket.next()).isEqualTo(closed(4403, "unauthorized"));
    }

    @Test
    void aSocketEndsWithItsToken() {
        TestSocket socket = acknowledged(new Caller(
                "s",
                ann.userId(),
                ann.orgId(),
                ann.email(),
                ann.role(),
                1,
                ann.scope(),
                clock.instant().plusSeconds(4)));

        assertThat(socket.next()).isEqualTo(closed(4403, "accessTokenExpired"));
    }

    @Test
    void aSocketNeedsATokenAndAnAllowedOrigin() {
        assertThat(open("").next()).isEqualTo(closed(4403, "unauthorized"));
        assertThatThrownBy(() -> new TestSocket("https://evil.example.com"))
                .hasCauseInstanceOf(WebSocketHandshakeException.class);
        try (TestSocket early = new TestSocket("https://tasks.example.com")) {
            early.subscribe("1");
            assertThat(early.next()).isEqualTo(closed(4401, "Unauthorized"));
        }
    }

    @Test
    void socketsAndSubscriptionsAreLimitedPerUser() {
        TestSocket busy = acknowledged(ann);
        for (int i = 0; i < 20; i++) {
            busy.subscribe("s" + i);
            assertThat(busy.nextChange().getString("kind")).isEqualTo("ready");
        }
        busy.subscribe("one too many");
        assertThat(busy.next().encode()).contains("rateLimited", "20 subscriptions");

        IntStream.range(1, 50).forEach(i -> acknowledged(ann));
        assertThat(open(bearer(ann)).next()).isEqualTo(closed(4429, "rateLimited: the limit is 50 sockets a user"));

        busy.close();
        await().until(() -> open(bearer(ann)).next().getString("type").equals("connection_ack"));
    }

    @Test
    void eachUserHasAStreamOfTheirOwnSoThatTaskServiceDecidesWhatTheyGet() {
        subscribed(ann);
        subscribed(callers.newTeammate(ann, Role.VIEWER));

        assertThat(services.changeStreamsOf(ann)).hasSize(2);
    }

    private TestSocket open(String authorization) {
        TestSocket socket = TestSocket.init(authorization);
        sockets.add(socket);
        return socket;
    }

    private void givenProject(String id, String name) {
        services.answer(
                ProjectsGrpc.getFindProjectsMethod(),
                ids -> ProjectList.newBuilder()
                        .addProjects(Project.newBuilder().setId(id).setName(name))
                        .build());
    }

    private TestSocket acknowledged(Caller caller) {
        TestSocket socket = open(bearer(caller));
        assertThat(socket.next().getString("type")).isEqualTo("connection_ack");
        return socket;
    }

    private TestSocket subscribed(Caller caller) {
        return subscribed(caller, TestSocket.CHANGES);
    }

    private TestSocket subscribed(Caller caller, String query) {
        TestSocket socket = acknowledged(caller);
        socket.subscribe("1", query);
        assertThat(socket.nextChange().getString("kind")).isEqualTo("ready");
        return socket;
    }
}
