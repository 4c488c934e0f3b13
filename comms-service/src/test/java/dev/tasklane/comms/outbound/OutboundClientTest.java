package dev.tasklane.comms.outbound;

import static dev.tasklane.common.testing.Refusals.assertInvalid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tasklane.common.testing.Waiting;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.proto.WebhookAttempt.Failure;
import io.smallrye.common.net.Inet;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names are resolved by a stub, and every address that it gives is on loopback, at the port of this test's own listeners. */
class OutboundClientTest {
    private static final InetAddress ALLOWED = Inet.parseInet4AddressOrFail("127.0.0.1");
    private static final InetAddress FORBIDDEN = Inet.parseInet4AddressOrFail("127.0.0.2");
    private static final InetAddress DEAF = Inet.parseInet4AddressOrFail("127.0.0.3");

    private final Vertx vertx = Vertx.vertx();
    private final Queue<List<InetAddress>> nameServersAnswers = new ConcurrentLinkedQueue<>();
    private final List<String> received = new CopyOnWriteArrayList<>();
    private volatile Consumer<HttpServerResponse> answer =
            response -> response.setStatusCode(204).end();
    private OutboundClient client;
    private int port;
    private String url;

    @BeforeEach
    void listenOnBothAddresses() {
        port = listen(ALLOWED, 0);
        listen(FORBIDDEN, port);
        url = "http://hooks.test:" + port + "/in?a=1";
        client = clientWaiting(Duration.ofMinutes(1));
    }

    @AfterEach
    void stop() {
        client.close();
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }

    @Test
    void aNameIsResolvedOnceAndTheAddressThatWasCheckedIsCalled() {
        nameServersAnswers.addAll(List.of(List.of(ALLOWED), List.of(FORBIDDEN)));

        assertThat(post().getHttpStatus()).isEqualTo(204);
        assertThat(received).containsExactly("127.0.0.1 hooks.test:" + port + " /in?a=1");
        assertThat(nameServersAnswers).hasSize(1);
    }

    @Test
    void aNameThatPassedIsRefusedOnceItsAnswerChanges() {
        nameServersAnswers.addAll(List.of(
                List.of(ALLOWED),
                List.of(ALLOWED),
                List.of(FORBIDDEN),
                List.of(ALLOWED, FORBIDDEN),
                List.of(FORBIDDEN)));

        assertThat(client.isAllowed(url).await().indefinitely()).isTrue();
        assertThat(post().getHttpStatus()).isEqualTo(204);
        assertThat(post().getFailure()).isEqualTo(Failure.FAILURE_PRIVATE_ADDRESS);
        assertThat(post().getFailure()).isEqualTo(Failure.FAILURE_PRIVATE_ADDRESS);
        assertThat(client.isAllowed(url).await().indefinitely()).isFalse();
        assertThat(received).hasSize(1);
    }

    @Test
    void aNamesNextAddressIsCalledIfOneRefusesTheConnection() {
        nameServersAnswers.addAll(List.of(List.of(DEAF, ALLOWED), List.of(DEAF)));

        assertThat(post().getHttpStatus()).isEqualTo(204);
        assertThat(post().getFailure()).isEqualTo(Failure.FAILURE_CONNECTION);
        assertThat(received).hasSize(1);
    }

    @Test
    void aNameThatIsUnknownCanBeSavedAndFailsItsDelivery() {
        assertThat(client.isAllowed(url).await().indefinitely()).isTrue();
        assertThat(post().getFailure()).isEqualTo(Failure.FAILURE_UNKNOWN_HOST);
    }

    @Test
    void aRedirectIsNotFollowed() {
        nameServersAnswers.add(List.of(ALLOWED));
        answer = response -> response.setStatusCode(303)
                .putHeader("Location", "http://127.0.0.2:" + port)
                .end();

        assertThat(post().getHttpStatus()).isEqualTo(303);
        assertThat(received).hasSize(1);
    }

    @Test
    void anAnswerWithoutEndIsCutOffAndItsStatusCounts() {
        nameServersAnswers.add(List.of(ALLOWED));
        AtomicBoolean isClosed = new AtomicBoolean();
        answer = response -> {
            response.setChunked(true).closeHandler(closed -> isClosed.set(true));
            vertx.setPeriodic(5, again -> response.write("x".repeat(8_192)));
        };

        assertThat(post().getHttpStatus()).isEqualTo(200);
        Waiting.await().untilTrue(isClosed);
    }

    @Test
    void aSilentReceiverIsGivenUpAndItsConnectionClosed() {
        nameServersAnswers.addAll(List.of(List.of(ALLOWED), List.of(ALLOWED)));
        client = clientWaiting(Duration.ofSeconds(2));
        AtomicBoolean isClosed = new AtomicBoolean();
        answer = response -> response.closeHandler(closed -> isClosed.set(true));

        assertThat(post().getFailure()).isEqualTo(Failure.FAILURE_TIMEOUT);
        Waiting.await().untilTrue(isClosed);

        answer = response -> response.setChunked(true).write("and then nothing");
        assertThat(post().getHttpStatus()).isEqualTo(200);
    }

    @Test
    void httpsIsNeverSpokenInTheClear() {
        nameServersAnswers.add(List.of(ALLOWED));
        url = url.replace("http:", "https:");

        assertThat(post().getFailure()).isEqualTo(Failure.FAILURE_TLS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "hooks.test",
                "ftp://hooks.test",
                "file:///etc/hosts",
                "http://",
                "http://ann:secret@hooks.test",
                "http://hooks.test:70000",
                "http://hooks.test/a b",
                "http://hooks.test/\r\nX: y"
            })
    void aMalformedAddressIsRefused(String malformed) {
        assertInvalid("url", () -> client.isAllowed(malformed).await().indefinitely());
    }

    private WebhookAttempt post() {
        return client.post(url, Map.of(), "{}").await().atMost(Duration.ofSeconds(20));
    }

    private OutboundClient clientWaiting(Duration deadline) {
        return new OutboundClient(
                vertx,
                new AddressPolicy(List.of(ALLOWED.getHostAddress(), DEAF.getHostAddress())),
                host -> Optional.ofNullable(nameServersAnswers.poll())
                        .orElseThrow(UnknownHostException::new)
                        .toArray(InetAddress[]::new),
                deadline);
    }

    private int listen(InetAddress address, int onPort) {
        return vertx.createHttpServer()
                .requestHandler(request -> {
                    received.add(address.getHostAddress() + " " + request.getHeader("Host") + " " + request.uri());
                    answer.accept(request.response());
                })
                .listen(onPort, address.getHostAddress())
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }
}
