package dev.tasklane.comms.push;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import com.google.protobuf.Empty;
import com.interaso.webpush.WebPush;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.input.Texts;
import dev.tasklane.comms.Settings;
import dev.tasklane.comms.outbound.OutboundClient;
import dev.tasklane.comms.wording.NewsWording;
import dev.tasklane.comms.wording.Wording;
import dev.tasklane.proto.News;
import dev.tasklane.proto.PushDevice;
import dev.tasklane.proto.PushKey;
import dev.tasklane.proto.SendPushRequest;
import dev.tasklane.proto.WebhookAttempt;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.mail.mailencoder.EmailAddress;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

/** Words a notification, encrypts it for one browser, and makes one attempt to hand it to that browser's push service. */
@Singleton
class SendPush {
    private static final Duration KEPT_BY_PUSH_SERVICE = Duration.ofDays(1);
    private static final int AUTH_BYTES = 16;
    private static final int POINT_BYTES = 65;

    /** With these, a push stays below the 4,096 bytes that every push service must take. */
    private static final int MAX_TITLE = 150;

    private static final int MAX_BODY = 300;

    private final PushKeys keys;
    private final OutboundClient client;
    private final Settings settings;

    SendPush(PushKeys keys, OutboundClient client, Settings settings) {
        this.keys = keys;
        this.client = client;
        this.settings = settings;
    }

    PushKey publicKey() {
        return PushKey.newBuilder()
                .setPublicKey(Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(keys.get().getApplicationServerKey()))
                .build();
    }

    Uni<Empty> check(PushDevice device) {
        var unused = encrypt(device, "");
        return client.requireAllowed(device.getEndpoint());
    }

    Uni<WebhookAttempt> run(SendPushRequest request) {
        News news = request.getNews();
        String sentence = NewsWording.sentence(Wording.of(request.getLocale()), news);
        String payload = new JsonObject()
                .put("title", Texts.shortened(news.getTaskName(), MAX_TITLE))
                .put(
                        "body",
                        Texts.shortened(
                                news.getExcerpt().isEmpty() ? sentence : sentence + ": " + news.getExcerpt(), MAX_BODY))
                .put("url", NewsWording.path(news))
                .put("tag", news.getOrgId() + ":" + news.getTaskId())
                .encode();
        String endpoint = request.getDevice().getEndpoint();
        return client.post(
                endpoint,
                protocol().getHeaders(endpoint, (int) KEPT_BY_PUSH_SERVICE.toSeconds(), null, null),
                Buffer.buffer(encrypt(request.getDevice(), payload)));
    }

    private byte[] encrypt(PushDevice device, String payload) {
        WebPush protocol = protocol();
        byte[] point = decode(device.getP256Dh(), POINT_BYTES);
        byte[] auth = decode(device.getAuth(), AUTH_BYTES);
        try {
            return protocol.getBody(payload.getBytes(StandardCharsets.UTF_8), point, auth);
        } catch (Exception notOnTheCurve) {
            // The library is in Kotlin, and declares none of the checked exceptions that it passes on.
            throw badKeys();
        }
    }

    private static byte[] decode(String key, int length) {
        try {
            return Optional.of(Base64.getUrlDecoder().decode(key))
                    .filter(bytes -> bytes.length == length)
                    .orElseThrow(SendPush::badKeys);
        } catch (IllegalArgumentException noBase64) {
            throw badKeys();
        }
    }

    /** The subject says whom a push service can turn to. It must be an https address or a mailbox. */
    private WebPush protocol() {
        return new WebPush(
                "https".equals(settings.url().getScheme())
                        ? settings.url().toString()
                        : "mailto:" + new EmailAddress(settings.mailFrom()).getEmail(),
                keys.get());
    }

    private static TasklaneException badKeys() {
        return invalidInput("p256dh", "The keys must be those of a browser's push subscription, in base64url.");
    }
}
