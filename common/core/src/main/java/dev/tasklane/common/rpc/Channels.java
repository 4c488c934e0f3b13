package dev.tasklane.common.rpc;

import dev.tasklane.common.Deployment;
import io.grpc.Channel;
import io.grpc.ManagedChannel;
import io.grpc.netty.NettyChannelBuilder;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.quarkus.opentelemetry.runtime.tracing.instrumentation.grpc.GrpcTracingClientInterceptor;
import io.vertx.core.Vertx;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * The connections to the inner services, each opened on first use and spread over all the addresses of its name.
 *
 * <p>They are built here rather than by {@code @GrpcClient}, which hides the {@link ManagedChannel}: left alone, a
 * channel waits up to two minutes before it tries a restarted service again.
 */
@Singleton
public class Channels {
    private static final Duration RECONNECT_EVERY = Duration.ofMillis(500);
    /** A page of 1,000 tasks may hold 50,000 characters in each. */
    private static final int MAX_ANSWER_BYTES = 64 << 20;

    /** What a download with a stalled reader holds here. Left alone, gRPC lets that grow to 8 MiB. */
    private static final int FILE_WINDOW_BYTES = 1 << 20;

    private final Map<String, ManagedChannel> byAddress = new ConcurrentHashMap<>();
    private final Deployment deployment;
    private final ServiceToken serviceToken;
    private final GrpcTracingClientInterceptor tracing;
    private final Vertx vertx;

    Channels(Deployment deployment, ServiceToken serviceToken, GrpcTracingClientInterceptor tracing, Vertx vertx) {
        this.deployment = deployment;
        this.serviceToken = serviceToken;
        this.tracing = tracing;
        this.vertx = vertx;
        vertx.setPeriodic(
                RECONNECT_EVERY.toMillis(), timer -> byAddress.values().forEach(ManagedChannel::resetConnectBackoff));
    }

    public Channel auth() {
        return byAddress.computeIfAbsent(deployment.authAddress(), this::open);
    }

    public Channel tasks() {
        return byAddress.computeIfAbsent(deployment.tasksAddress(), this::open);
    }

    /** To task-service, on connections of their own, so that no other call waits behind the bytes of a file. */
    public Channel files() {
        return byAddress.computeIfAbsent(
                "files of " + deployment.tasksAddress(),
                name -> builderFor(deployment.tasksAddress())
                        .flowControlWindow(FILE_WINDOW_BYTES)
                        .build());
    }

    public Channel comms() {
        return byAddress.computeIfAbsent(deployment.commsAddress(), this::open);
    }

    private ManagedChannel open(String address) {
        return builderFor(address).build();
    }

    @SuppressWarnings("deprecation") // Vert.x 4 has no other way to share its event loops.
    private NettyChannelBuilder builderFor(String address) {
        return InnerTls.secure(NettyChannelBuilder.forTarget("dns:///" + address), deployment)
                .eventLoopGroup(vertx.nettyEventLoopGroup())
                .channelType(NioSocketChannel.class)
                .directExecutor()
                .proxyDetector(target -> null)
                .defaultLoadBalancingPolicy("round_robin")
                .disableServiceConfigLookUp()
                .defaultServiceConfig(RetryPolicy.serviceConfig())
                // Drops a replica that is frozen or cut off, whose connection would otherwise look healthy.
                .keepAliveTime(10, TimeUnit.SECONDS)
                .keepAliveTimeout(5, TimeUnit.SECONDS)
                .maxInboundMessageSize(MAX_ANSWER_BYTES)
                .intercept(new OutgoingCalls(serviceToken, tracing));
    }

    @PreDestroy
    void close() {
        byAddress.values().forEach(ManagedChannel::shutdownNow);
    }
}
