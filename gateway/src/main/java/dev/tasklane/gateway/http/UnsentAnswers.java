package dev.tasklane.gateway.http;

import dev.tasklane.common.error.ErrorCode;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.util.concurrent.Semaphore;

/**
 * Bounds the memory of large answers that clients have yet to read. Were it to run out, the connections to the services
 * would break too, and with them everyone's requests.
 */
final class UnsentAnswers {
    private static final int MAX_BYTES = 64 << 20;

    /** An answer up to this size leaves in a moment, and is never refused. */
    private static final int SMALL = 256 << 10;

    private final Semaphore room = new Semaphore(MAX_BYTES);

    void end(HttpServerResponse response, Buffer body) {
        int bytes = body.length();
        if (bytes <= SMALL) {
            response.end(body);
        } else if (room.tryAcquire(bytes)) {
            // Completes when the bytes have left or the connection has closed, and also if `end` throws.
            Future.<Void>future(written -> response.end(body, written)).onComplete(ended -> room.release(bytes));
        } else {
            throw ErrorCode.UNAVAILABLE.error("Too many large answers are on their way. Try again, or ask for less.");
        }
    }
}
