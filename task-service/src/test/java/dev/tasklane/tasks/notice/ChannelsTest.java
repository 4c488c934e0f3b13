package dev.tasklane.tasks.notice;

import static dev.tasklane.common.error.ErrorCode.NOT_FOUND;
import static dev.tasklane.common.testing.Refusals.assertRefused;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_COMMENTED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_MENTIONED;
import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;
import static dev.tasklane.proto.ProjectAccess.PROJECT_ACCESS_UNSPECIFIED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.proto.Comment;
import dev.tasklane.proto.MarkReadRequest;
import dev.tasklane.proto.News;
import dev.tasklane.proto.NotificationChannels;
import dev.tasklane.proto.NotificationsGrpc;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.SendPushRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskMail;
import dev.tasklane.proto.Token;
import dev.tasklane.proto.UpdateNotificationSettingsRequest;
import dev.tasklane.tasks.StandInAuth;
import dev.tasklane.tasks.StandInPush;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Notifications by mail and by push. */
@QuarkusTest
class ChannelsTest extends NoticeFixture {
    private static final Duration MAIL_DELAY = Duration.ofMinutes(2);

    @Inject
    StandInPush push;

    @Test
    void whatStaysUnreadGoesOutTogetherOnceWithoutWhatWasReadOrDeleted() {
        Task other = create(named("Other").setProjectId(projectId));
        Task seen = create(named("Seen").setProjectId(projectId));
        for (Task on : List.of(task, other, seen)) {
            comment(ben, on, "On " + on.getName());
            awaitNotices();
        }
        Comment regretted = comment(ben, task, "Regretted");
        awaitNotices();
        comments(ben).deleteComment(id(regretted.getId()));
        notifications(owner)
                .markNotificationsRead(
                        MarkReadRequest.newBuilder().setTaskId(seen.getId()).build());
        assertThat(mailbox.unreadBy(owner.email())).isEmpty();

        mailbox.beDownFor(owner.email(), () -> clock.advance(MAIL_DELAY));

        assertThat(mailsAfterTheDelay(owner))
                .singleElement()
                .satisfies(mail -> assertThat(mail.getNews().getNewsList())
                        .extracting(News::getTaskName, News::getActorName, News::getExcerpt)
                        .containsExactly(
                                tuple("Plan", StandInAuth.nameOf(ben), "On Plan"),
                                tuple("Other", StandInAuth.nameOf(ben), "On Other")));
    }

    @Test
    void someoneWhoHasLostAccessGetsNoFurtherMailOrPush() {
        pushTo(ben);
        comment(owner, task, mention(ben));
        awaitNotices();
        share(projectId, ben, PROJECT_ACCESS_UNSPECIFIED);
        comment(owner, task, "Secret");

        assertThat(mailsAfterTheDelay(ben)).isEmpty();
        assertThat(pushedTo(ben)).extracting(News::getKind).containsExactly(NOTIFICATION_KIND_MENTIONED);
    }

    @Test
    void eachKindHasItsOwnChannelsAndTheProfileTurnsMailOff() {
        pushTo(owner);
        choose(
                owner,
                NotificationChannels.newBuilder()
                        .setKind(NOTIFICATION_KIND_COMMENTED)
                        .setInApp(false)
                        .setByPush(false));
        choose(
                owner,
                NotificationChannels.newBuilder()
                        .setKind(NOTIFICATION_KIND_MENTIONED)
                        .setByMail(false));
        auth.turnOffMail(ben);
        comment(ben, task, "Only by mail");
        comment(ben, task, mention(owner));
        comment(owner, task, "Not by mail");

        assertThat(kindsFor(owner)).containsExactly(NOTIFICATION_KIND_MENTIONED);
        assertThat(pushedTo(owner)).extracting(News::getKind).containsExactly(NOTIFICATION_KIND_MENTIONED);
        assertThat(mailsAfterTheDelay(owner))
                .flatMap(mail -> mail.getNews().getNewsList())
                .extracting(News::getExcerpt)
                .containsExactly("Only by mail");
        assertThat(kindsFor(ben)).containsExactly(NOTIFICATION_KIND_COMMENTED);
        assertThat(mailbox.unreadBy(ben.email())).isEmpty();
    }

    @Test
    void aMailsPassTurnsOffItsOwnSortForItsOwnReader() {
        update(change(task).setAssigneeId(ben.userId()));
        String pass = mailbox.take(ben.email(), SendMailRequest.KindCase.TASK_ASSIGNED)
                .getUnsubscribePass();
        NotificationsGrpc.NotificationsBlockingStub anyone = NotificationsGrpc.newBlockingStub(channels.tasks());

        assertRefused(
                NOT_FOUND,
                () -> anyone.unsubscribe(Token.newBuilder()
                        .setToken(pass.replace(ben.userId(), owner.userId()))
                        .build()));
        anyone.unsubscribe(Token.newBuilder().setToken(pass).build());

        assertThat(notifications(ben).getNotificationSettings(NOTHING).getKindsList())
                .allMatch(
                        kind -> kind.getInApp() && kind.getByMail() == (kind.getKind() == NOTIFICATION_KIND_REMINDER));
        assertThat(notifications(owner).getNotificationSettings(NOTHING).getKindsList())
                .allMatch(NotificationChannels::getByMail);
    }

    @Test
    void aPushIsTriedAgainAfterAFaultAndAGoneBrowserIsForgotten() {
        pushTo(owner);
        push.statuses.addAll(List.of(503, 410));
        comment(ben, task, "First");
        awaitNotices();
        comment(ben, task, "Second");

        assertThat(pushedTo(owner)).extracting(News::getExcerpt).containsExactly("First", "First");
    }

    @Test
    void theMorningMailComesAtSevenByTheUsersClockUntilItIsTurnedOff() {
        ZoneId zone = ZoneId.of("Asia/Kolkata");
        auth.setTimeZone(owner, zone.getId());
        LocalDate tomorrow = LocalDate.ofInstant(clock.instant(), zone).plusDays(1);
        advanceTo(tomorrow.atTime(6, 50).atZone(zone));
        create(named("Overdue").setDueDate(tomorrow.minusDays(3).toString()));
        create(named("Today").setDueDate(tomorrow.toString()));
        create(named("Later").setDueDate(tomorrow.plusDays(1).toString()));
        create(named("Ben's").setDueDate(tomorrow.toString()).setAssigneeId(ben.userId()));
        wantMorningMail(true);
        awaitNotices();
        assertThat(mailbox.unreadBy(owner.email())).isEmpty();

        advanceTo(tomorrow.atTime(7, 0).atZone(zone));
        assertThat(namesInMorningMail()).containsExactly("Today", "Overdue");
        advanceTo(tomorrow.plusDays(1).atTime(7, 0).atZone(zone));
        assertThat(namesInMorningMail()).containsExactly("Later", "Today", "Overdue");

        wantMorningMail(false);
        clock.advance(Duration.ofDays(1));
        awaitQueue("morning_mails");
        assertThat(mailbox.unreadBy(owner.email())).isEmpty();
    }

    private void advanceTo(ZonedDateTime moment) {
        clock.advance(Duration.between(clock.instant(), moment.toInstant()));
    }

    @Test
    void theMorningMailShowsAsOffToSomeoneWhoHasLeftAndRejoined() {
        wantMorningMail(true);

        leaveAndRejoin(owner);

        assertThat(notifications(owner).getNotificationSettings(NOTHING).getMorningMail())
                .isFalse();
    }

    private void wantMorningMail(boolean isWanted) {
        notifications(owner)
                .updateNotificationSettings(UpdateNotificationSettingsRequest.newBuilder()
                        .setMorningMail(isWanted)
                        .build());
    }

    private Stream<String> namesInMorningMail() {
        return mailbox.take(owner.email(), SendMailRequest.KindCase.MORNING).getMorning().getTasksList().stream()
                .map(TaskMail::getTaskName);
    }

    private List<SendMailRequest> mailsAfterTheDelay(Caller reader) {
        awaitNotices();
        clock.advance(MAIL_DELAY);
        awaitNotices();
        return mailbox.unreadBy(reader.email());
    }

    private void pushTo(Caller person) {
        push.devicesByUser.put(
                person.userId(),
                PushDevice.newBuilder()
                        .setEndpoint("https://push.test/" + person.userId())
                        .build());
    }

    private List<News> pushedTo(Caller person) {
        awaitNotices();
        return push.sent.stream()
                .filter(sent -> sent.getDevice().getEndpoint().endsWith(person.userId()))
                .map(SendPushRequest::getNews)
                .toList();
    }
}
