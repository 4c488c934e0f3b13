package dev.tasklane.comms.outbound;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.common.base.Throwables;
import com.google.protobuf.Empty;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.input.Texts;
import dev.tasklane.comms.Settings;
import dev.tasklane.proto.WebhookAttempt;
import dev.tasklane.proto.WebhookAttempt.Failure;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLException;

/**
 * The one client for addresses that users have chosen. It resolves a name once, checks the answer, and connects to the
 * very addresses that it checked. It follows no redirect, and holds no shared thread while it waits.
 */
@Singleton
public class OutboundClient {
    private static final Duration LOOKUP_DEADLINE = Duration.ofSeconds(4);
    private static final Duration ANSWER_DEADLINE = Duration.ofSeconds(10);
    private static final int MAX_ANSWER_BYTES = 64 << 10;
    private static final int MAX_URL = 2_000;
    private static final int MAX_PORT = 65_535;

    /** Many organizations may post to one host, such as Slack's, and none must wait for another's connection. */
    private static final int CONNECTIONS_TO_ONE_HOST = 1_000;

    /** Below the 5 s after which many servers close an idle connection. */
    private static final int KEEP_ALIVE_SECONDS = 3;

    interface Resolver {
        InetAddress[] addressesOf(String host) throws UnknownHostException;
    }

    private static final class PrivateAddressException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** The system's resolver blocks, and would hold on to the thread that carries a virtual one. */
    private final ExecutorService lookups = Executors.newCachedThreadPool();

    private final Vertx vertx;
    private final HttpClient http;
    private final AddressPolicy policy;
    private final Resolver resolver;
    private final Duration answerDeadline;

    @Inject
    OutboundClient(Vertx vertx, Settings settings) {
        this(
                vertx,
                new AddressPolicy(settings.outboundAllow().orElse(List.of())),
                InetAddress::getAllByName,
                ANSWER_DEADLINE);
    }

    OutboundClient(Vertx vertx, AddressPolicy policy, Resolver resolver, Duration answerDeadline) {
        this.vertx = vertx;
        this.policy = policy;
        this.resolver = resolver;
        this.answerDeadline = answerDeadline;
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setForceSni(true).setKeepAliveTimeout(KEEP_ALIVE_SECONDS),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_TO_ONE_HOST));
    }

    /** Throws {@code invalidInput} for a bad address. A name that cannot be resolved yet passes, since each call checks again. */
    public Uni<Boolean> isAllowed(String url) {
        return checkedAddresses(parse(url))
                .replaceWith(true)
                .onFailure()
                .recoverWithItem(failure -> !(failure instanceof PrivateAddressException));
    }

    public Uni<WebhookAttempt> post(String url, Map<String, String> headers, String body) {
        return post(url, headers, Buffer.buffer(body));
    }

    /** Of the answer only the status is kept, so that nothing behind the address can be read through this. */
    public Uni<WebhookAttempt> post(String url, Map<String, String> headers, Buffer body) {
        URL target = parse(url);
        return checkedAddresses(target)
                .chain(addresses -> Uni.createFrom()
                        .completionStage(
                                send(request(target, headers), addresses, body).toCompletionStage()))
                .map(status -> WebhookAttempt.newBuilder().setHttpStatus(status).build())
                .onFailure()
                .recoverWithItem(failure ->
                        WebhookAttempt.newBuilder().setFailure(kindOf(failure)).build());
    }

    /** Fails with {@code invalidInput} for an address that {@link #isAllowed} is not. */
    public Uni<Empty> requireAllowed(String url) {
        return isAllowed(url).map(isAllowed -> {
            if (!isAllowed) {
                throw invalidInput(
                        "url",
                        "The url leads to a private network. Whoever runs Tasklane can allow that in TASKLANE_OUTBOUND_ALLOW.");
            }
            return Empty.getDefaultInstance();
        });
    }

    @PreDestroy
    void close() {
        lookups.shutdownNow();
        http.close();
    }

    private Uni<List<InetAddress>> checkedAddresses(URL target) {
        return Uni.createFrom()
                .item(Unchecked.supplier(() -> List.of(resolver.addressesOf(target.getHost()))))
                .runSubscriptionOn(lookups)
                .ifNoItem()
                .after(LOOKUP_DEADLINE)
                .failWith(UnknownHostException::new)
                .map(addresses -> {
                    if (!addresses.stream().allMatch(address -> policy.allows(target.getHost(), address))) {
                        throw new PrivateAddressException();
                    }
                    return addresses;
                });
    }

    private RequestOptions request(URL target, Map<String, String> headers) {
        int port = target.getPort() == -1 ? target.getDefaultPort() : target.getPort();
        RequestOptions request = new RequestOptions()
                .setMethod(HttpMethod.POST)
                .setHost(target.getHost())
                .setPort(port)
                .setSsl(target.getProtocol().equals("https"))
                .setURI((target.getPath().isEmpty() ? "/" : "") + target.getFile())
                .setFollowRedirects(false);
        headers.forEach(request::putHeader);
        return request;
    }

    private Future<Integer> send(RequestOptions options, List<InetAddress> addresses, Buffer body) {
        long deadline = System.nanoTime() + answerDeadline.toNanos();
        return connect(options, addresses, deadline).compose(request -> {
            long timer = vertx.setTimer(millisUntil(deadline), late -> request.reset(0, new TimeoutException()));
            return request.send(body)
                    .compose(OutboundClient::statusAfterBody)
                    .onComplete(done -> vertx.cancelTimer(timer));
        });
    }

    /** Goes on to the next address where one cannot be reached, as when a receiver listens on IPv6 alone. */
    private Future<HttpClientRequest> connect(RequestOptions options, List<InetAddress> addresses, long deadline) {
        SocketAddress server = SocketAddress.inetSocketAddress(
                options.getPort(), addresses.get(0).getHostAddress());
        return http.request(new RequestOptions(options).setServer(server).setConnectTimeout(millisUntil(deadline)))
                .recover(failure -> failure instanceof SocketException && addresses.size() > 1
                        ? connect(options, addresses.subList(1, addresses.size()), deadline)
                        : Future.failedFuture(failure));
    }

    private static long millisUntil(long nanoTime) {
        return Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanoTime - System.nanoTime()));
    }

    /** A body that is too long or too slow is cut off. Its status counts all the same. */
    private static Future<Integer> statusAfterBody(HttpClientResponse response) {
        AtomicLong bytes = new AtomicLong();
        response.exceptionHandler(cutOff -> {}).handler(chunk -> {
            if (bytes.addAndGet(chunk.length()) > MAX_ANSWER_BYTES) {
                response.request().reset();
            }
        });
        return response.end().otherwiseEmpty().map(response.statusCode());
    }

    private static Failure kindOf(Throwable failure) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (cause instanceof PrivateAddressException) {
                return Failure.FAILURE_PRIVATE_ADDRESS;
            }
            if (cause instanceof UnknownHostException) {
                return Failure.FAILURE_UNKNOWN_HOST;
            }
            if (cause instanceof SSLException) {
                return Failure.FAILURE_TLS;
            }
            if (cause instanceof TimeoutException) {
                return Failure.FAILURE_TIMEOUT;
            }
        }
        return Failure.FAILURE_CONNECTION;
    }

    private static URL parse(String text) {
        try {
            URL url = new URI(new URI(Texts.limited("url", text, MAX_URL)).toASCIIString()).toURL();
            if (!url.getProtocol().matches("https?")
                    || url.getHost().isEmpty()
                    || url.getUserInfo() != null
                    || url.getPort() == 0
                    || url.getPort() > MAX_PORT) {
                throw malformed();
            }
            return url;
        } catch (URISyntaxException | MalformedURLException | IllegalArgumentException unreadable) {
            throw malformed();
        }
    }

    private static TasklaneException malformed() {
        return invalidInput("url", "The url must be like https://example.com/hook, without a user or a password.");
    }
}
