package dev.tasklane.common.serve;

import dev.tasklane.common.Deployment;
import dev.tasklane.common.rpc.InnerTls;
import io.quarkus.grpc.api.ServerBuilderCustomizer;
import io.quarkus.grpc.runtime.config.GrpcServerConfiguration;
import io.vertx.grpc.VertxServerBuilder;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Settings of the gRPC server that Quarkus has no property for. */
@Singleton
class ServerTuning implements ServerBuilderCustomizer<VertxServerBuilder> {
    private static final Logger LOG = Logger.getLogger(ServerTuning.class);

    private final Deployment deployment;

    ServerTuning(Deployment deployment) {
        this.deployment = deployment;
    }

    @Override
    public void customize(GrpcServerConfiguration config, VertxServerBuilder builder) {
        // A client looks a name up again only when a connection ends, and that is how it finds new replicas.
        builder.nettyBuilder().maxConnectionAge(5, TimeUnit.MINUTES);
        // What an upload holds that is not being read. Left alone, gRPC lets that grow to 8 MiB.
        builder.nettyBuilder().flowControlWindow(1 << 20);
        InnerTls.secure(builder.nettyBuilder(), deployment);
        LOG.infof("Serving gRPC on %s:%d, TLS %s", config.host(), config.port(), deployment.innerTls() ? "on" : "off");
    }
}
