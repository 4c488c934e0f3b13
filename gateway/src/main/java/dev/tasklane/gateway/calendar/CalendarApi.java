package dev.tasklane.gateway.calendar;

import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.Settings;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.proto.MutinyCalendarGrpc;
import dev.tasklane.proto.Token;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;

/** The private iCalendar feed: its address, and the route behind it. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class CalendarApi {
    private final MutinyCalendarGrpc.MutinyCalendarStub calendar;
    private final String feeds;

    CalendarApi(Channels channels, Settings settings) {
        this.calendar = MutinyCalendarGrpc.newMutinyStub(channels.tasks());
        this.feeds = settings.url().resolve("/calendar/").toString();
    }

    @Mutation
    @Description("A new secret address for the caller's iCalendar feed. The old one stops working.")
    public Uni<String> resetCalendarFeed(Context context) {
        return on(context, calendar)
                .resetCalendarFeed(Empty.getDefaultInstance())
                .map(feed -> feeds + feed.getToken() + ".ics");
    }

    void register(@Observes Router router, Exchanges exchanges) {
        router.getWithRegex("/calendar/(?<token>[^/]+)\\.ics")
                .method(HttpMethod.HEAD)
                .order(Exchanges.ROUTE_ORDER)
                .handler(http -> {
                    Exchange exchange = exchanges.begin(http);
                    exchange.on(calendar)
                            .getCalendarFeed(Token.newBuilder()
                                    .setToken(http.pathParam("token"))
                                    .build())
                            .subscribe()
                            .with(
                                    feed -> http.response()
                                            .putHeader(HttpHeaders.CONTENT_TYPE, "text/calendar; charset=utf-8")
                                            .putHeader(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                                            .end(feed.getIcs()),
                                    exchange.reply()::fail);
                });
    }
}
