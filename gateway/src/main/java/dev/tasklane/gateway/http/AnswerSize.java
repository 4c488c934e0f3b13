package dev.tasklane.gateway.http;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.protobuf.MessageLite;
import dev.tasklane.common.error.TasklaneException;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Keeps an exchange's next answer small enough for the heap. A query's cost cannot tell: a text may be empty or have
 * 50,000 characters, and aliases multiply both what is read and what is written.
 */
public final class AnswerSize {
    private static final int MAX_BYTES = 32 << 20;

    private final ObjectWriter writer;
    private long read;

    AnswerSize(ObjectWriter writer) {
        this.writer = writer;
    }

    /** Counts what a service has sent for the answer, and refuses it past the limit. */
    public void add(List<? extends MessageLite> messages) {
        for (MessageLite message : messages) {
            read += message.getSerializedSize();
        }
        if (read > MAX_BYTES) {
            throw tooLarge();
        }
    }

    /** Refuses past the limit. Either way, the count starts over for the next answer. */
    public Buffer encode(Object json) {
        read = 0;
        Bounded out = new Bounded();
        try {
            writer.writeValue(out, json);
            return out.bytes;
        } catch (Full full) {
            throw tooLarge();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TasklaneException tooLarge() {
        return TasklaneException.invalidInput(
                "query", "The answer is larger than the limit of 32 MiB. Ask for fewer rows or fields.");
    }

    private static final class Bounded extends OutputStream {
        final Buffer bytes = Buffer.buffer();

        @Override
        public void write(int value) throws Full {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] more, int offset, int length) throws Full {
            if (bytes.length() + length > MAX_BYTES) {
                throw new Full();
            }
            bytes.appendBytes(more, offset, length);
        }
    }

    private static final class Full extends IOException {
        private static final long serialVersionUID = 1L;
    }
}
