package dev.tasklane.tasks.transfer.file;

import java.io.IOException;
import java.io.Reader;

/** Stops a parser before one row or one object fills the heap. It fills every buffer that it is given. */
public final class RationedReader extends Reader {
    private static final int RATION = 2_000_000;

    private final Reader text;
    private long left = Long.MAX_VALUE;
    private long line;

    RationedReader(Reader text) {
        this.text = text;
    }

    /** What is read from now on is held in memory, as one entry that begins on the given line. */
    public void beginEntry(long line) {
        this.left = RATION;
        this.line = line;
    }

    void endEntry() {
        left = Long.MAX_VALUE;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (left < 0) {
            throw Unreadable.because(
                    "The entry on line %d is longer than the limit of %,d characters. Is a closing quote missing?",
                    line, RATION);
        }
        int filled = 0;
        while (filled < length) {
            int count = text.read(into, offset + filled, length - filled);
            if (count < 0) {
                return filled == 0 ? -1 : filled;
            }
            filled += count;
            left -= count;
        }
        return filled;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
