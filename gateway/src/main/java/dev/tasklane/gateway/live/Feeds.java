package dev.tasklane.gateway.live;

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
import java.util.Optional;

/** Keeps one {@link Feed} for each organization that has subscribers here. All feeds live on one event loop. */
@Singleton
class Feeds {
    private final Map<String, Feed> byOrganization = new HashMap<>();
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

    Multi<Change> subscribe(Exchange exchange) {
        String orgId = exchange.identity().caller().orgId();
        return Multi.createFrom().emitter(emitter -> {
            Reader reader = new Reader(exchange, emitter, vertx.getOrCreateContext());
            loop.runOnContext(ignored -> join(orgId, reader));
            emitter.onTermination(() -> loop.runOnContext(ignored -> leave(orgId, reader)));
        });
    }

    void membersChanged(@Observes MembershipChange change) {
        loop.runOnContext(ignored ->
                Optional.ofNullable(byOrganization.get(change.getOrgId())).ifPresent(Feed::membersChanged));
    }

    private void join(String orgId, Reader reader) {
        byOrganization
                .computeIfAbsent(orgId, same -> new Feed(loop, live, people, projects))
                .add(reader);
    }

    private void leave(String orgId, Reader reader) {
        byOrganization.computeIfPresent(orgId, (same, feed) -> feed.remove(reader) ? feed : null);
    }
}
