package dev.tasklane.gateway;

import com.google.protobuf.Empty;
import dev.tasklane.common.Deployment;
import dev.tasklane.common.caller.AccessTokenVerifier;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.rpc.CallContext;
import dev.tasklane.proto.AccessEvent;
import dev.tasklane.proto.Change;
import dev.tasklane.proto.LiveGrpc;
import dev.tasklane.proto.SessionsGrpc;
import io.grpc.HandlerRegistry;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerCall;
import io.grpc.ServerMethodDefinition;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.ServerCalls;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * A real gRPC server whose answers a test scripts, to see what the gateway sends and how it bears failures that the
 * real services cannot be made to have. The end-to-end suite covers the gateway with those.
 */
@Singleton
public class ScriptedServices {
    public record Received(String method, Object request, CallContext context) {}

    public final List<Received> received = new CopyOnWriteArrayList<>();

    private final Map<String, ServerMethodDefinition<?, ?>> methods = new ConcurrentHashMap<>();
    private final List<ServerCallStreamObserver<AccessEvent>> accessStreams = new CopyOnWriteArrayList<>();
    private final Map<ServerCallStreamObserver<Change>, String> changeStreams = new ConcurrentHashMap<>();
    private final ScheduledExecutorService sender = Executors.newSingleThreadScheduledExecutor();
    private final AccessTokenVerifier verifier;
    private final Server server;

    ScriptedServices(Deployment deployment, AccessTokenVerifier verifier) throws IOException {
        this.verifier = verifier;
        streamAccess();
        streamChanges();
        server = NettyServerBuilder.forAddress(new InetSocketAddress(
                        InetAddress.getLoopbackAddress(),
                        URI.create("//" + deployment.authAddress()).getPort()))
                .permitKeepAliveTime(1, TimeUnit.SECONDS)
                .fallbackHandlerRegistry(new HandlerRegistry() {
                    @Override
                    public ServerMethodDefinition<?, ?> lookupMethod(String name, String authority) {
                        return methods.get(name);
                    }
                })
                .build()
                .start();
        var unused = sender.scheduleAtFixedRate(
                () -> {
                    accessStreams.forEach(stream -> stream.onNext(AccessEvent.newBuilder()
                            .setHeartbeat(Empty.getDefaultInstance())
                            .build()));
                    changeStreams
                            .keySet()
                            .forEach(stream -> stream.onNext(Change.newBuilder()
                                    .setHeartbeat(Empty.getDefaultInstance())
                                    .build()));
                },
                1,
                1,
                TimeUnit.SECONDS);
    }

    @PreDestroy
    void stop() {
        sender.shutdownNow();
        server.shutdownNow();
    }

    public <Q, A> void answer(MethodDescriptor<Q, A> method, Function<Q, A> script) {
        methods.put(
                method.getFullMethodName(),
                ServerMethodDefinition.create(
                        method,
                        (ServerCall<Q, A> call, Metadata headers) -> ServerCalls.<Q, A>asyncUnaryCall(
                                        (request, answer) -> {
                                            received.add(new Received(
                                                    method.getBareMethodName(), request, CallContext.from(headers)));
                                            try {
                                                answer.onNext(script.apply(request));
                                                answer.onCompleted();
                                            } catch (StatusRuntimeException failure) {
                                                answer.onError(failure);
                                            }
                                        })
                                .startCall(call, headers)));
    }

    public <Q, A> void fail(MethodDescriptor<Q, A> method, StatusRuntimeException failure) {
        answer(method, request -> {
            throw failure;
        });
    }

    public List<String> calls() {
        return received.stream().map(Received::method).toList();
    }

    public <Q> Q last(Class<Q> type) {
        return received.stream()
                .map(Received::request)
                .filter(type::isInstance)
                .map(type::cast)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    public void announce(AccessEvent.Builder event) {
        sender.execute(() -> accessStreams.forEach(
                stream -> stream.onNext(event.setRelevantUntil(Long.MAX_VALUE).build())));
    }

    public void announce(Caller to, Change.Builder change) {
        Change built = change.build();
        sender.execute(() -> changeStreamsOf(to).forEach(stream -> stream.onNext(built)));
    }

    public void breakChangeStreams(Caller of) {
        sender.execute(() -> changeStreamsOf(of).forEach(stream -> {
            changeStreams.remove(stream);
            stream.onError(Status.UNAVAILABLE.asException());
        }));
    }

    public List<ServerCallStreamObserver<Change>> changeStreamsOf(Caller caller) {
        return changeStreams.keySet().stream()
                .filter(stream -> caller.orgId().equals(changeStreams.get(stream)))
                .toList();
    }

    private void streamAccess() {
        var method = SessionsGrpc.getWatchAccessMethod();
        methods.put(
                method.getFullMethodName(),
                ServerMethodDefinition.create(method, ServerCalls.asyncServerStreamingCall((request, events) -> {
                    var stream = (ServerCallStreamObserver<AccessEvent>) events;
                    stream.setOnCancelHandler(() -> accessStreams.remove(stream));
                    stream.onNext(AccessEvent.newBuilder()
                            .setCaughtUp(Empty.getDefaultInstance())
                            .build());
                    accessStreams.add(stream);
                })));
    }

    private void streamChanges() {
        var method = LiveGrpc.getWatchChangesMethod();
        methods.put(
                method.getFullMethodName(),
                ServerMethodDefinition.create(
                        method,
                        (ServerCall<Empty, Change> call, Metadata headers) ->
                                ServerCalls.<Empty, Change>asyncServerStreamingCall((request, changes) -> {
                                            var stream = (ServerCallStreamObserver<Change>) changes;
                                            stream.setOnCancelHandler(() -> changeStreams.remove(stream));
                                            String orgId = verifier.verify(CallContext.from(headers)
                                                            .accessToken())
                                                    .orgId();
                                            sender.execute(() -> {
                                                changeStreams.put(stream, orgId);
                                                stream.onNext(Change.newBuilder()
                                                        .setReady(Empty.getDefaultInstance())
                                                        .build());
                                            });
                                        })
                                        .startCall(call, headers)));
    }
}
