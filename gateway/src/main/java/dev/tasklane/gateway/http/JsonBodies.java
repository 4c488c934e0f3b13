package dev.tasklane.gateway.http;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.tasklane.common.error.TasklaneException;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads request bodies of a bounded size, and JSON into plain maps and lists. */
@Singleton
public class JsonBodies {
    public static final int MAX_BYTES = 1 << 20;

    private final ObjectReader reader;

    JsonBodies(ObjectMapper mapper) {
        this.reader = mapper.readerFor(Object.class).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    public static boolean isJson(HttpServerRequest request) {
        String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
        return type != null && type.split(";", 2)[0].strip().equalsIgnoreCase("application/json");
    }

    /** Calls exactly one of the two, unless the client goes away. What comes past the limit is read and dropped. */
    public void read(HttpServerRequest request, Consumer<Buffer> onBody, Consumer<TasklaneException> onTooLarge) {
        Runnable refuse = () -> {
            request.handler(null).endHandler(null);
            onTooLarge.accept(
                    TasklaneException.invalidInput("body", "The request body is larger than the limit of 1 MiB."));
        };
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > MAX_BYTES) {
            refuse.run();
        } else if (request.isEnded()) {
            onBody.accept(Buffer.buffer());
        } else {
            Buffer body = Buffer.buffer();
            request.endHandler(end -> onBody.accept(body)).handler(chunk -> {
                if (body.appendBuffer(chunk).length() > MAX_BYTES) {
                    refuse.run();
                }
            });
        }
        request.resume();
    }

    /** Refuses with {@code invalidInput} under the given name. */
    public @Nullable Object parse(String name, Buffer json) {
        try {
            return reader.readValue(json.getBytes());
        } catch (IOException e) {
            String where = e instanceof JacksonException jackson
                            && jackson.getLocation() != null
                            && jackson.getLocation().getColumnNr() > 0
                    ? " (line %d, column %d)"
                            .formatted(
                                    jackson.getLocation().getLineNr(),
                                    jackson.getLocation().getColumnNr())
                    : "";
            throw TasklaneException.invalidInput(name, "The " + name + " must be valid JSON" + where + ".");
        }
    }
}
