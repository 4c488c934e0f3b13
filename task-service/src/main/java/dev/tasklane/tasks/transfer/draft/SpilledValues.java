package dev.tasklane.tasks.transfer.draft;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Keeps values on disk until they are needed again. */
final class SpilledValues implements AutoCloseable {
    /** A small file can say a lot, since a column's name is repeated in every task that has a value in it. */
    private static final long MAX_BYTES = 400L << 20;

    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private final Scratch file = new Scratch();

    Scratch.Span put(Object value) {
        if (file.size() > MAX_BYTES) {
            throw Unreadable.because(
                    "The file's tasks come to more than the limit of 400 MiB. Split it, or remove columns.");
        }
        try {
            return file.append(JSON.writeValueAsBytes(value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T get(Scratch.Span span, Class<T> type) {
        try {
            return JSON.readValue(file.read(span), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
