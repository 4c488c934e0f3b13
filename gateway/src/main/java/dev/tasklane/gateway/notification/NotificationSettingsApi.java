package dev.tasklane.gateway.notification;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.proto.MutinyNotificationsGrpc;
import dev.tasklane.proto.Token;
import dev.tasklane.proto.UpdateNotificationSettingsRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** How the caller is notified, and the route behind a mail's link to turn it off. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class NotificationSettingsApi {

    @Description("How one kind of notification reaches the caller.")
    @DefaultNonNull
    public record NotificationChannels(
            @Description("The kind.") NotificationKind kind,

            @Description("Whether it is in `getNotifications`.")
            boolean inApp,

            @Description("For all kinds but reminders, `notifyByEmail` must be on too.")
            boolean byMail,

            @Description("To the sessions that `setPushDevice` was called in.")
            boolean byPush) {}

    @Description("How the caller is notified of the work in this organization.")
    @DefaultNonNull
    public record NotificationSettings(
            @Description("One for each kind.") List<@NonNull NotificationChannels> kinds,

            @Description("Whether a mail at 7:00, by the caller's clock, lists what is due.")
            boolean morningMail) {

        static NotificationSettings of(dev.tasklane.proto.NotificationSettings settings) {
            return new NotificationSettings(
                    settings.getKindsList().stream()
                            .map(kind -> new NotificationChannels(
                                    NotificationKind.of(kind.getKind()),
                                    kind.getInApp(),
                                    kind.getByMail(),
                                    kind.getByPush()))
                            .toList(),
                    settings.getMorningMail());
        }
    }

    @Input("UpdateNotificationSettingsInput")
    @Description("Leave a field out to keep it.")
    @DefaultNonNull
    public record UpdateNotificationSettingsInput(
            @Description("The kind that the three channels are set for. None for all kinds.") @Nullable
            NotificationKind kind,

            @Description("Whether it is in `getNotifications`.") @Nullable
            Boolean inApp,

            @Description("Whether it is mailed.") @Nullable Boolean byMail,
            @Description("Whether it is pushed.") @Nullable Boolean byPush,

            @Description("Whether a mail at 7:00 lists what is due.") @Nullable
            Boolean morningMail) {}

    private final MutinyNotificationsGrpc.MutinyNotificationsStub notifications;

    NotificationSettingsApi(Channels channels) {
        this.notifications = MutinyNotificationsGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getNotificationSettings")
    @Description("Until the caller changes them, every channel is on and the morning mail is off.")
    public Uni<NotificationSettings> getNotificationSettings(Context context) {
        return on(context, notifications)
                .getNotificationSettings(Empty.getDefaultInstance())
                .map(NotificationSettings::of);
    }

    @Mutation
    @Description("Not for an API token.")
    public Uni<NotificationSettings> updateNotificationSettings(
            Context context, @Description("What to change.") UpdateNotificationSettingsInput data) {
        UpdateNotificationSettingsRequest.Builder request = UpdateNotificationSettingsRequest.newBuilder();
        for (NotificationKind kind : data.kind() == null ? List.of(NotificationKind.values()) : List.of(data.kind())) {
            var channels = request.addKindsBuilder().setKind(kind.toProto());
            ifGiven(data.inApp(), channels::setInApp);
            ifGiven(data.byMail(), channels::setByMail);
            ifGiven(data.byPush(), channels::setByPush);
        }
        ifGiven(data.morningMail(), request::setMorningMail);
        return on(context, notifications)
                .updateNotificationSettings(request.build())
                .map(NotificationSettings::of);
    }

    /** A GET of the same address, such as a mail scanner's, gets only the app's page that offers this. */
    void register(@Observes Router router, Exchanges exchanges) {
        router.post("/unsubscribe/:pass").order(Exchanges.ROUTE_ORDER).handler(http -> {
            http.request().resume();
            Exchange exchange = exchanges.begin(http);
            exchange.on(notifications)
                    .unsubscribe(
                            Token.newBuilder().setToken(http.pathParam("pass")).build())
                    .subscribe()
                    .with(done -> exchange.reply().send(200, Map.of("isUnsubscribed", true)), exchange.reply()::fail);
        });
    }
}
