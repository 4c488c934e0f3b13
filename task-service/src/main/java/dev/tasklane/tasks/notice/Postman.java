package dev.tasklane.tasks.notice;

import static dev.tasklane.proto.NotificationKind.NOTIFICATION_KIND_REMINDER;

import com.google.common.collect.ImmutableMap;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.common.rpc.Passes;
import dev.tasklane.proto.MailGrpc;
import dev.tasklane.proto.SendMailRequest;
import dev.tasklane.proto.Task;
import dev.tasklane.proto.TaskMail;
import dev.tasklane.tasks.task.TaskFields;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Hands mail about the work to comms-service, each with the pass that turns its sort off. */
@Singleton
class Postman {
    enum Sort {
        /** What others do. */
        NEWS(Preference.KINDS.stream()
                .filter(kind -> kind != NOTIFICATION_KIND_REMINDER)
                .map(Preference.Channel.MAIL::switchFor)),
        REMINDERS(Stream.of(Preference.Channel.MAIL.switchFor(NOTIFICATION_KIND_REMINDER))),
        MORNING(Stream.of(Preference.MORNING_MAIL));

        final ImmutableMap<String, Boolean> turnedOff;

        Sort(Stream<String> switches) {
            this.turnedOff = switches.collect(ImmutableMap.toImmutableMap(name -> name, name -> false));
        }
    }

    private final Channels channels;
    private final Passes passes;

    Postman(Channels channels, Passes passes) {
        this.channels = channels;
        this.passes = passes;
    }

    void send(Reader reader, Sort sort, SendMailRequest.Builder mail) {
        MailGrpc.newBlockingStub(channels.comms())
                .sendMail(mail.setTo(reader.contact().getEmail())
                        .setLocale(reader.contact().getLocale())
                        .setUnsubscribePass(passes.issue(
                                Passes.Purpose.UNSUBSCRIBE, List.of(reader.orgId(), reader.userId(), sort.name())))
                        .build());
    }

    static TaskMail.Builder about(Task task) {
        TaskMail.Builder mail = TaskMail.newBuilder()
                .setOrgId(task.getOrgId())
                .setTaskId(task.getId())
                .setTaskName(task.getName());
        Optional.ofNullable(TaskFields.DUE_DATE.in(task)).ifPresent(mail::setDueDate);
        return mail;
    }
}
