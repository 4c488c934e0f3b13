package dev.tasklane.gateway.live;

import com.google.protobuf.Empty;
import dev.tasklane.gateway.access.Watch;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.project.Project;
import dev.tasklane.gateway.project.ProjectLookup;
import dev.tasklane.gateway.task.Task;
import dev.tasklane.gateway.team.Member;
import dev.tasklane.gateway.team.People;
import dev.tasklane.proto.LiveGrpc;
import io.grpc.stub.StreamObserver;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * One user's stream from task-service, shared by their tabs and devices. Each change is joined with its project and
 * assignee once for all of them, and in order. Whenever one is lost on the way, the readers get {@code ready}.
 */
final class Feed {
    private static final int MAX_BACKLOG = 1_000;

    private final Set<Reader> readers = new LinkedHashSet<>();
    private final Queue<Supplier<Uni<Change>>> backlog = new ArrayDeque<>();
    private final boolean joinsNames;
    private final LiveGrpc.LiveStub live;
    private final LookupCache<Member> members;
    private final LookupCache<Project> projects;
    private final Watch<dev.tasklane.proto.Change> watch;
    private boolean connected;
    private boolean sending;
    private long timesStartedOver;

    /** @param joinsNames whether the readers have selected a task's project or assignee */
    Feed(boolean joinsNames, Context loop, LiveGrpc.LiveStub live, People people, ProjectLookup projectLookup) {
        this.joinsNames = joinsNames;
        this.live = live;
        this.members = new LookupCache<>(ids -> people.find(longestSignedInReader(), ids));
        this.projects = new LookupCache<>(ids -> projectLookup.find(longestSignedInReader(), ids));
        this.watch = new Watch<>(loop, this::open, this::receive, () -> connected = false);
    }

    void add(Reader reader) {
        readers.add(reader);
        if (connected) {
            reader.send(Change.of(Change.ChangeKind.ready));
        }
    }

    /** False when that was the last reader, and the feed has closed. */
    boolean remove(Reader reader) {
        readers.remove(reader);
        if (readers.isEmpty()) {
            watch.close();
            backlog.clear();
        }
        return !readers.isEmpty();
    }

    void membersChanged() {
        members.forget();
        enqueue(Change.of(Change.ChangeKind.members));
    }

    private void open(StreamObserver<dev.tasklane.proto.Change> changes) {
        longestSignedInReader().on(live).watchChanges(Empty.getDefaultInstance(), changes);
    }

    private void receive(dev.tasklane.proto.Change change) {
        switch (change.getChangeCase()) {
            case READY -> startOver();
            case PROJECT -> {
                projects.forget();
                // A guest sees the people who share a project with them.
                members.forget();
                enqueue(Change.of(Project.of(change.getProject())));
            }
            case TASK -> enqueue(() -> assemble(change.getTask()));
            case REMOVED_TASK_ID -> enqueue(Change.removed(change.getRemovedTaskId()));
            case TOPIC ->
                enqueue(Change.of(
                        switch (change.getTopic()) {
                            case TOPIC_RELATIONS -> Change.ChangeKind.relations;
                            case TOPIC_LABELS -> Change.ChangeKind.labels;
                            case TOPIC_VIEWS -> Change.ChangeKind.views;
                            case TOPIC_NOTIFICATIONS -> Change.ChangeKind.notifications;
                            case TOPIC_UNSPECIFIED, UNRECOGNIZED -> Change.ChangeKind.ready;
                        }));
            case HEARTBEAT, CHANGE_NOT_SET -> {}
        }
    }

    private Uni<Change> assemble(dev.tasklane.proto.Task task) {
        if (!joinsNames) {
            return Uni.createFrom().item(Change.of(Task.of(task, null, null)));
        }
        Uni<Optional<Member>> assignee =
                members.get(task.getAssigneeId()).onFailure().recoverWithItem(Optional.empty());
        return Uni.combine()
                .all()
                .unis(projects.get(task.getProjectId()), assignee)
                .with((project, member) -> Change.of(Task.of(task, project.orElse(null), member.orElse(null))));
    }

    private void startOver() {
        connected = true;
        timesStartedOver++;
        backlog.clear();
        members.forget();
        projects.forget();
        broadcast(Change.of(Change.ChangeKind.ready));
    }

    private void enqueue(Change change) {
        enqueue(() -> Uni.createFrom().item(change));
    }

    private void enqueue(Supplier<Uni<Change>> change) {
        if (backlog.size() >= MAX_BACKLOG) {
            startOver();
            return;
        }
        backlog.add(change);
        sendBacklog();
    }

    private void sendBacklog() {
        while (!sending && !backlog.isEmpty() && !readers.isEmpty()) {
            CompletableFuture<Change> next = backlog.remove()
                    .get()
                    .onFailure()
                    .recoverWithItem(Change.of(Change.ChangeKind.ready))
                    .subscribeAsCompletionStage();
            if (next.isDone()) {
                broadcast(next.join());
            } else {
                sending = true;
                long whenAsked = timesStartedOver;
                var unused = next.thenAccept(change -> {
                    // What came after it went with the backlog, and may have been the task's removal.
                    if (timesStartedOver == whenAsked) {
                        broadcast(change);
                    }
                    sending = false;
                    sendBacklog();
                });
            }
        }
    }

    /** While the stream is down nothing is sent: the `ready` that ends the gap covers it, and must come first. */
    private void broadcast(Change change) {
        if (connected) {
            readers.forEach(reader -> reader.send(change));
        }
    }

    /** The feed calls services on behalf of the reader whose token lasts longest. */
    private Exchange longestSignedInReader() {
        return readers.stream()
                .map(Reader::exchange)
                .max(Comparator.comparing(
                        exchange -> exchange.identity().caller().expiresAt()))
                .orElseThrow();
    }
}
