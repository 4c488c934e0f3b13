package dev.tasklane.tasks.transfer.file;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.text.Normalizer;

/** An uploaded file as text, which can be read any number of times. */
public final class TextFile {
    private final Scratch bytes;
    private final Encoding encoding;

    public TextFile(Scratch bytes) throws IOException {
        this.bytes = bytes;
        this.encoding = Encoding.of(bytes);
    }

    /** Whether the encoding is an assumption: nothing in a file tells Windows-1252 from its neighbours. */
    public boolean isAssumedWestern() {
        return encoding.charset().equals(Encoding.WESTERN);
    }

    public String beginning(int length) throws IOException {
        char[] text = new char[length];
        int count = new BufferedReader(open(), length).read(text);
        return new String(text, 0, Math.max(0, count));
    }

    public RationedReader open() {
        return new RationedReader(new InputStreamReader(bytes.from(encoding.markLength()), encoding.charset()));
    }

    /** A value without what editors and operating systems add to it unseen. */
    public static String tidy(String value) {
        return value.isEmpty()
                ? value
                : Normalizer.normalize(value, Normalizer.Form.NFC)
                        .replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace('\u00A0', ' ')
                        .replace("\0", "")
                        .strip();
    }
}
