package dev.tasklane.tasks.webhook;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Filters;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.testing.Listening;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.CreateWebhookRequest;
import dev.tasklane.proto.ProjectAccess;
import dev.tasklane.proto.SendWebhookRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.UpdateTaskRequest;
import dev.tasklane.proto.UpdateWebhookRequest;
import dev.tasklane.proto.Webhook;
import dev.tasklane.proto.Webhook.DisabledReason;
import dev.tasklane.proto.WebhookDelivery;
import dev.tasklane.proto.WebhookWithSecret;
import dev.tasklane.proto.WorkEvent;
import dev.tasklane.tasks.SentCommands;
import dev.tasklane.tasks.StandInReceivers;
import dev.tasklane.tasks.TaskServiceFixture;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.bson.BsonDocument;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WebhookTest extends TaskServiceFixture {
    @Inject
    StandInReceivers receivers;

    @Inject
    SentCommands commands;

    @Test
    void eachOfManyQuickEditsIsAnEventOfItsOwnWithTheTaskAsItWasThen() {
        Webhook webhook = add(owner, newWebhook());
        Task task = create("0");
        List<String> names = IntStream.range(0, 30).mapToObj(Integer::toString).toList();
        names.forEach(name -> update(change(task).setName(name)));

        assertThat(eventsOf(webhook))
                .extracting(event -> event.getTask().getName())
                .containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void aSuccessorAndATaskTooLongToHoldItsEventAreAnnouncedToo() {
        Webhook webhook = add(owner, newWebhook().addEvents("task.created"));
        update(change(create(named("Water").setRecurrence("FREQ=DAILY").setDueDate("2083-01-01")))
                .setIsCompleted(true));
        create(named("Long").setDueDate("2083-05-05").setDescription("x".repeat(50_000)));

        assertThat(eventsOf(webhook))
                .extracting(event -> event.getTask().getDueDate())
                .containsExactlyInAnyOrder("2083-01-01", "2083-01-02", "2083-05-05");
    }

    @Test
    void relayingAnEventIsNoSecondLiveChange() {
        Webhook webhook = add(owner, newWebhook());
        try (Listening<Change> live = watch(owner)) {
            Task first = create("First");
            assertThat(eventsOf(webhook)).hasSize(1);
            Task second = create("Second");

            assertThat(List.of(nextChange(live).getTask(), nextChange(live).getTask()))
                    .containsExactly(first, second);
        }
    }

    @Test
    void aWebhookForAProjectHearsOfTasksInItAndOfThoseThatLeaveIt() {
        String project = createProject("Ours").getId();
        Webhook webhook = add(owner, newWebhook().setProjectId(project));
        Task task = create("Outside");
        update(change(task).setName("Came").setProjectId(project));
        update(change(task).setName("Left").addClear(UpdateTaskRequest.Clear.CLEAR_PROJECT));
        update(change(task).setName("Outside again"));

        assertThat(eventsOf(webhook))
                .extracting(event -> event.getTask().getName())
                .containsExactlyInAnyOrder("Came", "Left");
    }

    @Test
    void aChangeThatNoWebhookWantsRecordsNoEvent() {
        String project = createProject("Ours").getId();
        add(owner, newWebhook().setProjectId(project));
        add(owner, newWebhook().addEvents("task.deleted"));
        Task outside = create("Outside");
        Task inside = create(named("Inside").setProjectId(project));

        assertThat(commands.during(() -> {
                    update(change(outside).setName("Renamed"));
                    comment(owner, outside, "Unheard");
                    createProject("Another");
                }))
                .isNotEmpty()
                .noneMatch(WebhookTest::recordsAnEvent);
        assertThat(commands.during(() -> update(change(inside).setName("Renamed"))))
                .anyMatch(WebhookTest::recordsAnEvent);
        assertThat(commands.during(() -> comment(owner, inside, "Heard"))).anyMatch(WebhookTest::recordsAnEvent);
    }

    @Test
    void aWebhookThatAsksForMoreEventsGetsTheVeryNextOne() {
        Webhook webhook = add(owner, newWebhook().addEvents("task.deleted"));
        create("Unheard");
        UpdateWebhookRequest.Builder request = changeOf(webhook);
        request.getEventsBuilder().addValues("task.created");

        webhooks(owner).updateWebhook(request.build());
        create("Heard");

        assertThat(eventsOf(webhook))
                .extracting(event -> event.getTask().getName())
                .containsExactly("Heard");
    }

    @Test
    void nothingOfAHiddenProjectIsSentOrListed() {
        Caller admin = teammate(Role.ADMIN);
        Webhook webhook = add(admin, newWebhook());
        String secret = privateProject("Secret");
        Task task = create(named("Hidden").setProjectId(secret));
        comment(owner, task, "Hidden");
        update(change(task).setName("Came out").addClear(UpdateTaskRequest.Clear.CLEAR_PROJECT));
        update(change(task).setName("Hidden again").setProjectId(secret));
        projects(owner).deleteProject(trash(secret).build());

        assertThat(eventsOf(webhook))
                .singleElement()
                .satisfies(event ->
                        assertThat(event.toString()).contains("Came out").doesNotContain(secret));
        assertThat(deliveriesOf(admin, webhook)).hasSize(1);
    }

    @Test
    void aRetryIsDroppedOnceTheCreatorHasLostSightOfItsProject() {
        String secret = privateProject("Secret");
        Caller admin = share(secret, teammate(Role.ADMIN), ProjectAccess.PROJECT_ACCESS_READ);
        Webhook webhook = add(admin, newWebhook().addEvents("task.created"));
        receivers.answer(owner.orgId(), 500);
        create(named("Hidden soon").setProjectId(secret));
        Waiting.await().until(() -> !receivers.attemptsAt(webhook.getUrl()).isEmpty());
        share(secret, admin, ProjectAccess.PROJECT_ACCESS_UNSPECIFIED);

        // The receiver still fails, so only dropping it can remove the delivery.
        Waiting.await().until(() -> stored("webhook_deliveries") == 0);
        assertThat(deliveriesOf(admin, webhook)).isEmpty();
    }

    @Test
    void anotherAdminCanDeleteAWebhookButNeitherRedirectNorInspectIt() {
        Caller admin = teammate(Role.ADMIN);
        Webhook open = add(owner, newWebhook());
        Webhook hidden = add(owner, newWebhook().setProjectId(privateProject("Secret")));
        WebhookDelivery delivery = webhooks(owner).testWebhook(id(open.getId()));
        var theirs = webhooks(admin);

        assertThat(theirs.listWebhooks(NOTHING).getWebhooksList()).containsExactly(open);
        assertRefused(
                ErrorCode.FORBIDDEN,
                () -> theirs.updateWebhook(
                        changeOf(open).setUrl("https://mine.test").build()));
        assertRefused(ErrorCode.FORBIDDEN, () -> theirs.rotateWebhookSecret(id(open.getId())));
        assertRefused(ErrorCode.FORBIDDEN, () -> deliveriesOf(admin, open));
        assertRefused(ErrorCode.FORBIDDEN, () -> theirs.resendWebhookDelivery(id(delivery.getId())));
        assertRefused(
                ErrorCode.NOT_FOUND,
                () -> theirs.createWebhook(
                        newWebhook().setProjectId(hidden.getProjectId()).build()));
        assertThat(webhooks(stranger()).deleteWebhook(id(open.getId())).getFound())
                .isFalse();
        assertThat(theirs.deleteWebhook(id(hidden.getId())).getFound()).isFalse();
        assertThat(theirs.deleteWebhook(id(open.getId())).getFound()).isTrue();
    }

    @Test
    void threeDaysOfFailureTurnItOffAndTellItsCreator() {
        Webhook webhook = add(owner, newWebhook());
        receivers.answer(owner.orgId(), 503);
        create("Refused");
        Waiting.await()
                .until(() -> deliveriesOf(owner, webhook).stream().anyMatch(delivery -> delivery.getAttempts() >= 2));
        clock.advance(Duration.ofHours(70));
        long now = clock.millis();
        Waiting.await().until(() -> deliveriesOf(owner, webhook).get(0).getLastAttemptAt() >= now);
        assertThat(deliveriesOf(owner, webhook).get(0).getNextAttemptAt() - now).isBetween(30 * 60_000L, 61 * 60_000L);
        assertThat(reasonOf(webhook)).isEqualTo(DisabledReason.DISABLED_REASON_UNSPECIFIED);

        clock.advance(Duration.ofHours(2));

        Waiting.await().until(() -> reasonOf(webhook) == DisabledReason.DISABLED_REASON_FAILING);
        awaitQueue("webhook_mails");
        assertThat(mailbox.unreadBy(owner.email()))
                .singleElement()
                .satisfies(
                        mail -> assertThat(mail.getWebhookDisabled().getHost()).isEqualTo("hooks.test"));
        assertThat(receivers.attemptsAt(webhook.getUrl()))
                .extracting(SendWebhookRequest::getDeliveryId)
                .containsOnly(deliveriesOf(owner, webhook).get(0).getId());
        assertInvalid("_id", () -> webhooks(owner).testWebhook(id(webhook.getId())));
    }

    @Test
    void anOutageOfOurOwnServicesCountsAgainstNoDelivery() {
        Webhook webhook = add(owner, newWebhook());
        receivers.beUnreachableFor(owner.orgId());
        create("Patient");
        Waiting.await().until(() -> !receivers.attemptsAt(webhook.getUrl()).isEmpty());
        clock.advance(Duration.ofDays(4));
        receivers.answer(owner.orgId(), 200);

        Waiting.await().until(() -> deliveriesOf(owner, webhook).get(0).getIsDelivered());
        assertThat(reasonOf(webhook)).isEqualTo(DisabledReason.DISABLED_REASON_UNSPECIFIED);
    }

    @Test
    void aWebhookWhoseCreatorHasLeftGetsNothingAndIsTurnedOff() {
        Caller admin = teammate(Role.ADMIN);
        Webhook webhook = add(admin, newWebhook());
        auth.remove(admin);
        create("Not for them");

        Waiting.await().until(() -> reasonOf(webhook) == DisabledReason.DISABLED_REASON_CREATOR_LEFT);
        assertThat(receivers.attemptsAt(webhook.getUrl())).isEmpty();
    }

    @Test
    void theOldSecretSignsForOneMoreDay() {
        WebhookWithSecret first = webhooks(owner).createWebhook(newWebhook().build());
        Webhook webhook = first.getWebhook();
        String second = webhooks(owner).rotateWebhookSecret(id(webhook.getId())).getSecret();
        create("Today");
        eventsOf(webhook);
        clock.advance(Duration.ofDays(1));
        create("Tomorrow");
        eventsOf(webhook);

        assertThat(receivers.attemptsAt(webhook.getUrl()))
                .extracting(attempt -> List.copyOf(attempt.getSecretsList()))
                .containsExactly(List.of(second, first.getSecret()), List.of(second));
    }

    @Test
    void anUnknownEventAndTheTwentyFirstWebhookAreRefused() {
        assertThat(assertInvalid("events", () -> add(owner, newWebhook().addEvents("task.exploded"))))
                .hasMessageContaining("task.created");
        Race.of(20, number -> add(owner, newWebhook()));

        assertThat(assertInvalid("url", () -> add(owner, newWebhook()))).hasMessageContaining("20");
    }

    private Webhook add(Caller admin, CreateWebhookRequest.Builder request) {
        return webhooks(admin).createWebhook(request.build()).getWebhook();
    }

    private static UpdateWebhookRequest.Builder changeOf(Webhook webhook) {
        return UpdateWebhookRequest.newBuilder().setId(webhook.getId());
    }

    private List<WebhookDelivery> deliveriesOf(Caller admin, Webhook webhook) {
        return webhooks(admin).listWebhookDeliveries(id(webhook.getId())).getDeliveriesList();
    }

    private DisabledReason reasonOf(Webhook webhook) {
        return webhooks(owner).listWebhooks(NOTHING).getWebhooksList().stream()
                .filter(listed -> listed.getId().equals(webhook.getId()))
                .findAny()
                .orElseThrow()
                .getDisabledReason();
    }

    /** All that it has been sent, once nothing of the organization waits at any stage. */
    private List<WorkEvent> eventsOf(Webhook webhook) {
        awaitQueue("events");
        awaitNoneWith("tasks", "events.id");
        awaitNoneWith("webhook_deliveries", "dueAt");
        return receivers.attemptsAt(webhook.getUrl()).stream()
                .map(SendWebhookRequest::getEvent)
                .toList();
    }

    /** In a task's field of that name, or in the queue. */
    private static boolean recordsAnEvent(BsonDocument command) {
        return (command.containsKey("update") || command.containsKey("insert"))
                && command.toJson().matches(".*\"\\w*events\".*");
    }

    private void awaitNoneWith(String collection, String field) {
        Waiting.await()
                .until(() -> database.getCollection(collection)
                                .countDocuments(Filters.and(Filters.eq("orgId", owner.orgId()), Filters.exists(field)))
                        == 0);
    }
}
