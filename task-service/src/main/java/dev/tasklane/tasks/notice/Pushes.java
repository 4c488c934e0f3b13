package dev.tasklane.tasks.notice;

import com.google.common.util.concurrent.Uninterruptibles;
import com.mongodb.client.ClientSession;
import dev.tasklane.common.queue.WorkQueue;
import dev.tasklane.common.queue.WorkQueues;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.News;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushDevicesGrpc;
import dev.tasklane.proto.PushSenderGrpc;
import dev.tasklane.proto.SendPushRequest;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.tasks.store.Keys;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** Pushes a notification to each browser that its reader is signed in on, and has turned that on in. */
@Startup
@Singleton
class Pushes {
    /** By then it is no news any more. */
    private static final Duration GIVE_UP_AFTER = Duration.ofHours(1);

    /** Users choose the address, so a slow one must not keep a worker. The attempt goes on, and is not repeated. */
    private static final Duration WAIT_FOR_ANSWER = Duration.ofSeconds(2);

    private static final Duration ATTEMPT_DEADLINE = Duration.ofSeconds(20);

    /** The device is named by a hash of its address. */
    @RegisterForReflection
    public record Push(String orgId, String userId, String notificationId, String device, Instant giveUpAt) {}

    private final Readers readers;
    private final Notifications notifications;
    private final Channels channels;
    private final Clock clock;
    private final WorkQueue<Push> queue;

    Pushes(Readers readers, Notifications notifications, Channels channels, Clock clock, WorkQueues queues) {
        this.readers = readers;
        this.notifications = notifications;
        this.channels = channels;
        this.clock = clock;
        this.queue = queues.open("pushes", Push.class, job -> run(job.payload()));
    }

    List<PushDevice> devicesOf(Reader reader) {
        return PushDevicesGrpc.newBlockingStub(channels.auth())
                .listPushDevices(Id.newBuilder().setId(reader.userId()).build())
                .getDevicesList();
    }

    void schedule(ClientSession session, StoredNotification notification, PushDevice device) {
        String hash = Keys.derived(device.getEndpoint());
        queue.add(
                session,
                Keys.of(notification.key(), hash),
                new Push(
                        notification.orgId(),
                        notification.userId(),
                        notification.id(),
                        hash,
                        clock.instant().plus(GIVE_UP_AFTER)));
    }

    private void run(Push push) {
        if (clock.instant().isAfter(push.giveUpAt())) {
            return;
        }
        readers.find(push.orgId(), push.userId()).ifPresent(reader -> {
            List<News> news = readers.newsFor(
                    reader,
                    notifications.load(reader.visibility(), push.notificationId()).stream()
                            .toList());
            devicesOf(reader).stream()
                    .filter(device -> !news.isEmpty()
                            && Keys.derived(device.getEndpoint()).equals(push.device()))
                    .forEach(device -> send(SendPushRequest.newBuilder()
                            .setDevice(device)
                            .setLocale(reader.contact().getLocale())
                            .setNews(news.get(0))
                            .build()));
        });
    }

    private void send(SendPushRequest request) {
        Future<WebhookAttempt> attempt = PushSenderGrpc.newFutureStub(channels.comms())
                .withDeadlineAfter(ATTEMPT_DEADLINE)
                .sendPush(request);
        try {
            follow(
                    Objects.requireNonNull(Uninterruptibles.getUninterruptibly(attempt, WAIT_FOR_ANSWER)),
                    request.getDevice());
        } catch (TimeoutException slow) {
            // It may well arrive.
        } catch (ExecutionException failure) {
            throw new IllegalStateException("comms-service did not take the push", failure.getCause());
        }
    }

    private void follow(WebhookAttempt attempt, PushDevice device) {
        int status = attempt.getHttpStatus();
        if (status == 404 || status == 410) {
            PushDevicesGrpc.newBlockingStub(channels.auth()).forgetPushDevice(device);
        } else if (attempt.hasFailure() || status == 429 || status >= 500) {
            throw new IllegalStateException(
                    "The push service answered " + (attempt.hasFailure() ? attempt.getFailure() : status));
        }
    }
}
