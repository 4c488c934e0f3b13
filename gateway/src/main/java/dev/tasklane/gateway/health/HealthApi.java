package dev.tasklane.gateway.health;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.access.Revocations;
import dev.tasklane.gateway.graphql.Public;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.gateway.http.Exchanges;
import dev.tasklane.proto.MutinyHealthGrpc;
import io.grpc.Channel;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Query;

/** Whether the whole of Tasklane works, as a field and as {@code GET /health}. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class HealthApi {
    private static final Duration HEALTH_CHECK_DEADLINE = Duration.ofSeconds(2);

    private final Channels channels;
    private final Revocations revocations;

    HealthApi(Channels channels, Revocations revocations) {
        this.channels = channels;
        this.revocations = revocations;
    }

    @Query
    @Public
    @Description("Whether every service, and the database, is answering.")
    public Uni<Boolean> health() {
        return services().map(up -> !up.containsValue(false));
    }

    void register(@Observes Router router, Exchanges exchanges) {
        router.get("/health")
                .method(HttpMethod.HEAD)
                .order(Exchanges.ROUTE_ORDER)
                .handler(http -> services().subscribe().with(up -> {
                    boolean healthy = !up.containsValue(false);
                    exchanges.begin(http).reply().send(healthy ? 200 : 503, Map.of("healthy", healthy, "services", up));
                }));
    }

    private Uni<Map<String, Boolean>> services() {
        return Uni.combine()
                .all()
                .unis(isUp(channels.auth()), isUp(channels.tasks()), isUp(channels.comms()))
                .with((auth, tasks, comms) -> new TreeMap<>(Map.of(
                        "gateway",
                        revocations.isCaughtUp(),
                        "auth-service",
                        auth && revocations.isCurrent(),
                        "task-service",
                        tasks,
                        "comms-service",
                        comms)));
    }

    private static Uni<Boolean> isUp(Channel service) {
        return MutinyHealthGrpc.newMutinyStub(service)
                .withDeadlineAfter(HEALTH_CHECK_DEADLINE)
                .check(Empty.getDefaultInstance())
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(false);
    }
}
