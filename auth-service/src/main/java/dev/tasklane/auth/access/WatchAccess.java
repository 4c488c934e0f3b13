package dev.tasklane.auth.access;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.common.thread.Daemons;
import dev.tasklane.proto.AccessEvent;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;

/** Streams {@link AccessEvents} to one gateway. */
@Singleton
public class WatchAccess {
    private static final AccessEvent CAUGHT_UP =
            AccessEvent.newBuilder().setCaughtUp(Empty.getDefaultInstance()).build();
    private static final AccessEvent HEARTBEAT =
            AccessEvent.newBuilder().setHeartbeat(Empty.getDefaultInstance()).build();

    private final AccessEvents events;

    WatchAccess(AccessEvents events) {
        this.events = events;
    }

    public void start(Downstream<AccessEvent> gateway) {
        Daemons.start("access-events", () -> {
            // Opened before the past is read, so that nothing falls between the two.
            try (var news = events.watch(Duration.ofSeconds(1))) {
                events.stillRelevant().forEach(event -> gateway.put(event.toProto()));
                gateway.put(CAUGHT_UP);
                while (true) {
                    var change = news.tryNext();
                    gateway.put(
                            change == null
                                    ? HEARTBEAT
                                    : Objects.requireNonNull(change.getFullDocument())
                                            .toProto());
                }
            } catch (RuntimeException ended) {
                gateway.fail(ended);
            }
        });
    }
}
