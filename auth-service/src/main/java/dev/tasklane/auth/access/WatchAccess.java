package dev.tasklane.auth.access;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.thread.Loops;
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
    private final LatestWrites latestWrites;
    private final Loops loops;

    WatchAccess(AccessEvents events, LatestWrites latestWrites, Loops loops) {
        this.events = events;
        this.latestWrites = latestWrites;
        this.loops = loops;
    }

    public void start(Downstream<AccessEvent> gateway) {
        loops.start("access-events", pulse -> {
            // Opened before the past is read, so that nothing falls between the two.
            try (var news = events.watch(Duration.ofSeconds(1))) {
                latestWrites.await();
                events.stillRelevant().forEach(event -> gateway.put(event.toProto()));
                gateway.put(CAUGHT_UP);
                while (true) {
                    pulse.beat();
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
