package dev.tasklane.common.serve;

import io.grpc.BindableService;
import io.quarkus.vertx.http.security.HttpSecurity;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;

/**
 * Builds the gRPC endpoints, and every bean behind them, on the main thread. Quarkus would do it on an event loop, where
 * loading that many classes takes a busy JVM long enough to be logged as "Thread blocked".
 */
@Singleton
class Endpoints {
    /** Of the events that Quarkus fires as it starts, only this one comes before the gRPC server is built. */
    void build(@Observes HttpSecurity beforeTheServers, @Any Instance<BindableService> endpoints) {
        endpoints.handles().forEach(Instance.Handle::get);
    }
}
