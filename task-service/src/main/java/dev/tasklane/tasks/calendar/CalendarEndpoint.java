package dev.tasklane.tasks.calendar;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Calendar;
import dev.tasklane.proto.CalendarFeed;
import dev.tasklane.proto.Token;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class CalendarEndpoint implements Calendar {
    private final Calls calls;
    private final Feeds feeds;
    private final WriteFeed writeFeed;

    CalendarEndpoint(Calls calls, Feeds feeds, WriteFeed writeFeed) {
        this.calls = calls;
        this.feeds = feeds;
        this.writeFeed = writeFeed;
    }

    @Override
    public Uni<Token> resetCalendarFeed(Empty request) {
        return calls.asCaller(
                caller -> Token.newBuilder().setToken(feeds.reset(caller)).build());
    }

    @Override
    public Uni<CalendarFeed> getCalendarFeed(Token request) {
        return calls.asAnyone(() -> CalendarFeed.newBuilder()
                .setIcs(writeFeed.run(request.getToken()))
                .build());
    }
}
