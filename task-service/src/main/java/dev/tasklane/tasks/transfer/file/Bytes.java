package dev.tasklane.tasks.transfer.file;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** A file, which is all of a scratch file or a stretch of one. */
public record Bytes(Scratch scratch, long start, long length) {
    public static Bytes of(Scratch scratch) {
        return new Bytes(scratch, 0, scratch.size());
    }

    /** Needs no closing. */
    public InputStream from(long offset) {
        return ByteStreams.limit(scratch.from(start + offset), Math.max(0, length - offset));
    }

    /** The first bytes, in hexadecimal. */
    String signature() throws IOException {
        return HexFormat.of().formatHex(from(0).readNBytes(4));
    }
}
