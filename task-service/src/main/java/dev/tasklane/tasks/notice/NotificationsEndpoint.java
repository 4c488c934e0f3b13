package dev.tasklane.tasks.notice;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.ListNotificationsRequest;
import dev.tasklane.proto.MarkReadRequest;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.NotificationPage;
import dev.tasklane.proto.NotificationSettings;
import dev.tasklane.proto.Token;
import dev.tasklane.proto.UpdateNotificationSettingsRequest;
import dev.tasklane.proto.WatchTaskRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class NotificationsEndpoint implements dev.tasklane.proto.Notifications {
    private final Calls calls;
    private final ReadNotifications read;
    private final WatchTasks watching;
    private final ChooseChannels choose;

    NotificationsEndpoint(Calls calls, ReadNotifications read, WatchTasks watching, ChooseChannels choose) {
        this.calls = calls;
        this.read = read;
        this.watching = watching;
        this.choose = choose;
    }

    @Override
    public Uni<NotificationPage> listNotifications(ListNotificationsRequest request) {
        return calls.asCaller(caller -> read.list(caller, request));
    }

    @Override
    public Uni<Empty> markNotificationsRead(MarkReadRequest request) {
        return calls.runAsCaller(caller -> read.markRead(caller, request));
    }

    @Override
    public Uni<MaybeTask> watchTask(WatchTaskRequest request) {
        return calls.asCaller(caller -> watching.set(caller, request)
                .map(task -> MaybeTask.newBuilder().setTask(task).build())
                .orElse(MaybeTask.getDefaultInstance()));
    }

    @Override
    public Uni<NotificationSettings> getNotificationSettings(Empty request) {
        return calls.asCaller(choose::show);
    }

    @Override
    public Uni<NotificationSettings> updateNotificationSettings(UpdateNotificationSettingsRequest request) {
        return calls.asCaller(caller -> choose.update(caller, request));
    }

    @Override
    public Uni<Empty> unsubscribe(Token request) {
        return calls.runAsAnyone(() -> choose.unsubscribe(request.getToken()));
    }
}
