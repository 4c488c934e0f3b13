package dev.tasklane.comms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.Empty;
import dev.tasklane.common.Deployment;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.common.testing.TestDeployment;
import dev.tasklane.proto.HealthGrpc;
import io.grpc.BindableService;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.ServerServiceDefinition;
import io.quarkus.arc.Arc;
import io.quarkus.grpc.GrpcService;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Context;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(TestDeployment.class)
class ServingTest {
    @Inject
    Channels channels;

    @Inject
    Deployment deployment;

    @Test
    void aCallWithTheServiceTokenIsServed() {
        assertThat(HealthGrpc.newBlockingStub(channels.comms()).check(Empty.getDefaultInstance()))
                .isNotNull();
    }

    @Test
    void aCallWithoutTheServiceTokenIsRefused() {
        ManagedChannel stranger = ManagedChannelBuilder.forTarget(deployment.commsAddress())
                .usePlaintext()
                .build();
        try {
            assertThatThrownBy(() -> HealthGrpc.newBlockingStub(stranger).check(Empty.getDefaultInstance()))
                    .hasMessage("UNAUTHENTICATED: The service token is missing or wrong");
        } finally {
            stranger.shutdownNow();
        }
    }

    @GrpcService
    static class EmptyEndpoint implements BindableService {
        final boolean wasBuiltOnAnEventLoop = Context.isOnEventLoopThread();

        @Override
        public ServerServiceDefinition bindService() {
            return ServerServiceDefinition.builder("Empty").build();
        }
    }

    @Test
    void endpointsAreNotBuiltOnAnEventLoop() {
        assertThat(Arc.container()
                        .instance(EmptyEndpoint.class, Any.Literal.INSTANCE)
                        .get()
                        .wasBuiltOnAnEventLoop)
                .isFalse();
    }
}
