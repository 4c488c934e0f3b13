package dev.tasklane.tasks.live;

import com.google.protobuf.Empty;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.common.store.LatestWrites;
import dev.tasklane.common.thread.Loops;
import dev.tasklane.proto.Change;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.WorkChanges;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Follows one change stream for the whole process, while anyone is watching, and hands each change to its organization's watchers. */
@Singleton
class ChangeHub {
    private static final Duration BEAT = Duration.ofSeconds(1);
    private static final Change HEARTBEAT =
            Change.newBuilder().setHeartbeat(Empty.getDefaultInstance()).build();

    private enum State {
        IDLE,
        OPENING,
        OPEN
    }

    private final Map<String, Set<Watcher>> byOrganization = new HashMap<>();
    private final WorkChanges changes;
    private final Visibilities visibilities;
    private final LatestWrites latestWrites;
    private final Loops loops;

    private State state = State.IDLE;

    ChangeHub(WorkChanges changes, Visibilities visibilities, LatestWrites latestWrites, Loops loops) {
        this.changes = changes;
        this.visibilities = visibilities;
        this.latestWrites = latestWrites;
        this.loops = loops;
    }

    void watch(Caller caller, Downstream<Change> stream) {
        add(caller.orgId(), new Watcher(visibilities.fixedNow(caller), stream), stream);
    }

    private synchronized void add(String orgId, Watcher watcher, Downstream<Change> stream) {
        byOrganization.computeIfAbsent(orgId, none -> new HashSet<>()).add(watcher);
        stream.onClose(() -> forget(orgId, watcher));
        if (state == State.OPEN) {
            watcher.send(Watcher.READY);
        } else if (state == State.IDLE) {
            state = State.OPENING;
            loops.start("changes", this::follow);
        }
    }

    private synchronized void forget(String orgId, Watcher watcher) {
        byOrganization.computeIfPresent(
                orgId, (same, watchers) -> watchers.remove(watcher) && watchers.isEmpty() ? null : watchers);
    }

    private void follow(Loops.Pulse pulse) {
        try (WorkChanges.Cursor cursor = changes.open(BEAT)) {
            // So that the reload which follows `ready` holds all that came before this stream.
            latestWrites.await();
            // The heartbeat comes from this loop, so that it stops if the loop hangs.
            for (long nextBeat = System.nanoTime(); ; ) {
                if (System.nanoTime() - nextBeat >= 0) {
                    nextBeat = System.nanoTime() + BEAT.toNanos();
                    pulse.beat();
                    List<Watcher> all = keepOpenFor();
                    if (all.isEmpty()) {
                        return;
                    }
                    all.forEach(watcher -> watcher.send(HEARTBEAT));
                }
                publish(cursor.next(this::isWatched));
            }
        } catch (RuntimeException failure) {
            // Gateways open their streams again, and each begins with `ready`.
            giveUp().forEach(watcher -> watcher.fail(failure));
        }
    }

    private synchronized List<Watcher> keepOpenFor() {
        state = byOrganization.isEmpty() ? State.IDLE : State.OPEN;
        return byOrganization.values().stream().flatMap(Set::stream).toList();
    }

    private synchronized List<Watcher> giveUp() {
        List<Watcher> all = keepOpenFor();
        byOrganization.clear();
        state = State.IDLE;
        return all;
    }

    private synchronized List<Watcher> watchersOf(String orgId) {
        return List.copyOf(byOrganization.getOrDefault(orgId, Set.of()));
    }

    private synchronized boolean isWatched(String orgId) {
        return byOrganization.containsKey(orgId);
    }

    /** Who may see what is read after the changes were, so it is never older than any of them. */
    private void publish(List<WorkChanges.Change> batch) {
        if (batch.isEmpty()) {
            return;
        }
        Map<String, List<WorkChanges.Change>> grouped =
                batch.stream().collect(Collectors.groupingBy(WorkChanges.Change::orgId));
        UnaryOperator<Visibility> update = visibilities.updaterFor(grouped.keySet());
        grouped.forEach((orgId, own) -> watchersOf(orgId).forEach(watcher -> watcher.sendVisible(own, update)));
    }
}
