package dev.tasklane.gateway.notification;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;
import static dev.tasklane.gateway.graphql.Resolving.selectedFields;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.task.Task;
import dev.tasklane.gateway.task.TaskAssembler;
import dev.tasklane.gateway.team.Member;
import dev.tasklane.gateway.team.People;
import dev.tasklane.proto.ListNotificationsRequest;
import dev.tasklane.proto.MarkReadRequest;
import dev.tasklane.proto.MutinyNotificationsGrpc;
import dev.tasklane.proto.WatchTaskRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** What the caller is told of their teammates' work. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class NotificationApi {

    @Description("Something that happened to a task which the caller can see.")
    @DefaultNonNull
    public record Notification(
            @Description("For `markNotificationsRead`.") String _id,
            @Description("What happened.") NotificationKind kind,
            @Description("As it is now.") Task task,

            @Description("Who did it. None for a reminder, and once they have left.") @Nullable
            Member actor,

            @Description("When it happened.") long at,

            @Description("The same on all of the caller's devices.") @Name("isRead")
            boolean isRead,

            @Description("The comment that it tells of, if any.") @Nullable
            String commentId,

            @Description("The beginning of that comment in plain text, unless it has been deleted.") @Nullable
            String excerpt,

            @Description("Whether it stands for an edit of many tasks, of which this is one.") @Name("isOneOfMany")
            boolean isOneOfMany) {

        static Notification of(dev.tasklane.proto.Notification found, Task task, @Nullable Member actor) {
            return new Notification(
                    found.getId(),
                    NotificationKind.of(found.getKind()),
                    task,
                    actor,
                    found.getAt(),
                    found.getIsRead(),
                    orNull(found.hasCommentId(), found.getCommentId()),
                    orNull(found.hasExcerpt(), found.getExcerpt()),
                    found.getIsOneOfMany());
        }
    }

    @Description("Some notifications, newest first.")
    @DefaultNonNull
    public record NotificationPage(
            @Description("The notifications.") List<@NonNull Notification> data,

            @Description("How many are unread in all, counted up to 1,000.")
            int unread,

            @Description("The `after` of the next page, if there is one.") @Nullable
            String nextCursor) {}

    @Input("WatchTaskInput")
    @Description("Whether the caller wants to hear of a task.")
    @DefaultNonNull
    public record WatchTaskInput(
            @Description("A task that the caller can see.") String taskId,

            @Description("Assignments and mentions reach the caller either way.") @Name("isWatching")
            boolean isWatching,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    @Input("MarkReadInput")
    @Description("Which of the caller's notifications to mark.")
    @DefaultNonNull
    public record MarkReadInput(
            @Description("None for all.") @Nullable List<@NonNull String> _ids,

            @Description("Only those about this task.") @Nullable
            String taskId) {}

    private final TaskAssembler assembler;
    private final People people;
    private final MutinyNotificationsGrpc.MutinyNotificationsStub notifications;

    NotificationApi(TaskAssembler assembler, People people, Channels channels) {
        this.assembler = assembler;
        this.people = people;
        this.notifications = MutinyNotificationsGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getNotifications")
    @Description("Those of the last 90 days, in this organization.")
    public Uni<NotificationPage> getNotifications(
            Context context,
            @Description("The `nextCursor` of the page before.") @Nullable String after,
            @Description("From 0 to 100.") @DefaultValue("50") @Nullable Integer limit) {
        Set<String> selected = selectedFields(context);
        ListNotificationsRequest.Builder request =
                ListNotificationsRequest.newBuilder().setLimit(Objects.requireNonNullElse(limit, 50));
        ifGiven(after, request::setAfter);
        return on(context, notifications).listNotifications(request.build()).chain(page -> {
            List<dev.tasklane.proto.Notification> found = page.getNotificationsList();
            return Uni.combine()
                    .all()
                    .unis(
                            assembler.all(
                                    context,
                                    selected,
                                    found.stream().map(one -> one.getTask()).toList()),
                            people.findOrOmit(exchange(context), found.stream().map(one -> one.getActorId())))
                    .with((tasks, actors) -> new NotificationPage(
                            IntStream.range(0, found.size())
                                    .mapToObj(i -> Notification.of(
                                            found.get(i),
                                            tasks.get(i),
                                            actors.get(found.get(i).getActorId())))
                                    .toList(),
                            page.getUnread(),
                            orNull(page.hasNextCursor(), page.getNextCursor())));
        });
    }

    @Mutation
    @Description("What is read is not mailed any more. Always true.")
    public Uni<Boolean> markNotificationsRead(Context context, @Description("Which ones.") MarkReadInput data) {
        MarkReadRequest.Builder request = MarkReadRequest.newBuilder();
        ifGiven(data._ids(), ids -> request.getChosenBuilder().addAllIds(ids));
        ifGiven(data.taskId(), request::setTaskId);
        return on(context, notifications).markNotificationsRead(request.build()).replaceWith(true);
    }

    @Mutation
    @Nullable
    @Description("For anyone who can see the task. Null if there is no such task.")
    public Uni<Task> watchTask(
            Context context, @Description("The task, and whether to watch it.") WatchTaskInput data) {
        WatchTaskRequest.Builder request =
                WatchTaskRequest.newBuilder().setTaskId(data.taskId()).setIsWatching(data.isWatching());
        ifGiven(data.mutationId(), request::setMutationId);
        return assembler.maybe(context, on(context, notifications).watchTask(request.build()));
    }
}
