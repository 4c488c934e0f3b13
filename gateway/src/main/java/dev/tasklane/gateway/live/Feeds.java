package dev.tasklane.gateway.live;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.http.Exchange;
import dev.tasklane.gateway.project.ProjectLookup;
import dev.tasklane.gateway.team.People;
import dev.tasklane.proto.LiveGrpc;
import dev.tasklane.proto.MembershipChange;
import io.smallrye.mutiny.Multi;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/** Keeps one {@link Feed} for each user who subscribes here. All feeds live on one event loop. */
@Singleton
class Feeds {
    /** Readers share a feed only if task-service would send them the same, and they need the same joins. */
    private record Audience(String orgId, String userId, long roleSince, Caller.Scope scope, boolean joinsNames) {}

    private final Map<Audience, Feed> feeds = new HashMap<>();
    private final Vertx vertx;
    private final Context loop;
    private final LiveGrpc.LiveStub live;
    private final People people;
    private final ProjectLookup projects;

    Feeds(Vertx vertx, Channels channels, People people, ProjectLookup projects) {
        this.vertx = vertx;
        this.loop = vertx.getOrCreateContext();
        this.live = LiveGrpc.newStub(channels.tasks());
        this.people = people;
        this.projects = projects;
    }

    Multi<Change> subscribe(Exchange exchange, boolean joinsNames) {
        Caller caller = exchange.identity().caller();
        Audience audience =
                new Audience(caller.orgId(), caller.userId(), caller.roleSince(), caller.scope(), joinsNames);
        return Multi.createFrom().emitter(emitter -> {
            Reader reader = new Reader(exchange, emitter, vertx.getOrCreateContext());
            loop.runOnContext(ignored -> join(audience, reader));
            emitter.onTermination(() -> loop.runOnContext(ignored -> leave(audience, reader)));
        });
    }

    void membersChanged(@Observes MembershipChange change) {
        loop.runOnContext(ignored -> feeds.forEach((audience, feed) -> {
            if (audience.orgId().equals(change.getOrgId())) {
                feed.membersChanged();
            }
        }));
    }

    private void join(Audience audience, Reader reader) {
        feeds.computeIfAbsent(audience, same -> new Feed(audience.joinsNames(), loop, live, people, projects))
                .add(reader);
    }

    private void leave(Audience audience, Reader reader) {
        feeds.computeIfPresent(audience, (same, feed) -> feed.remove(reader) ? feed : null);
    }
}
