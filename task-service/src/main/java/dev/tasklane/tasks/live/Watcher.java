package dev.tasklane.tasks.live;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.proto.Change;

/** One gateway's stream for one organization. When it cannot keep up, changes are dropped and {@code ready} follows. */
final class Watcher {
    static final Change READY =
            Change.newBuilder().setReady(Empty.getDefaultInstance()).build();

    private final Downstream<Change> stream;
    private boolean mayHaveMissed = true;

    Watcher(Downstream<Change> stream) {
        this.stream = stream;
    }

    synchronized void send(Change change) {
        if (mayHaveMissed) {
            mayHaveMissed = !stream.offer(READY);
            if (mayHaveMissed || change.hasReady()) {
                return;
            }
        }
        mayHaveMissed = !stream.offer(change);
    }

    void fail(Throwable failure) {
        stream.fail(failure);
    }
}
