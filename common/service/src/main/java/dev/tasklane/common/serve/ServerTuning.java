package dev.tasklane.common.serve;

import io.quarkus.grpc.api.ServerBuilderCustomizer;
import io.quarkus.grpc.runtime.config.GrpcServerConfiguration;
import io.vertx.grpc.VertxServerBuilder;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;

/** Settings of the gRPC server that Quarkus has no property for. */
@Singleton
class ServerTuning implements ServerBuilderCustomizer<VertxServerBuilder> {
    @Override
    public void customize(GrpcServerConfiguration config, VertxServerBuilder builder) {
        // A client looks a name up again only when a connection ends, and that is how it finds new replicas.
        builder.nettyBuilder().maxConnectionAge(5, TimeUnit.MINUTES);
    }
}
