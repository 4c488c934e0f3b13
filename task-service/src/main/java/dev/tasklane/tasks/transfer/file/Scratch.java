package dev.tasklane.tasks.transfer.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A temporary file for what would not fit the heap. On Unix it has no name, so even a crash leaves nothing behind. */
public final class Scratch implements AutoCloseable {
    public record Span(long start, int length) {}

    private final FileChannel file;
    private long size;

    public Scratch() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("tasklane-import", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long size() {
        return size;
    }

    public Span append(byte[] bytes) {
        Span span = new Span(size, bytes.length);
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                size += file.write(rest, size);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return span;
    }

    /** Shorter than the span if the file ends first. */
    public byte[] read(Span span) {
        try {
            return from(span.start()).readNBytes(span.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Needs no closing. */
    InputStream from(long start) {
        return new InputStream() {
            private long position = start;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = file.read(ByteBuffer.wrap(into, offset, length), position);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
