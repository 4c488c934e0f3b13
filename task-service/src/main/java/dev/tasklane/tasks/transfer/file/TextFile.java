package dev.tasklane.tasks.transfer.file;

import java.io.IOException;
import java.io.InputStreamReader;
import java.text.Normalizer;
import java.util.Optional;

/** An uploaded file as text, which can be read any number of times. */
public final class TextFile {
    private final Bytes bytes;
    private final Encoding encoding;

    /** Without the name of a charset, it is detected. */
    public TextFile(Bytes bytes, String charset) throws IOException {
        this.bytes = bytes;
        this.encoding = Encoding.of(bytes, charset);
    }

    /** The name of its encoding, unless that is Unicode. */
    public Optional<String> legacyCharset() {
        return encoding.isUnicode()
                ? Optional.empty()
                : Optional.of(encoding.charset().name());
    }

    public String beginning(int length) throws IOException {
        // No character takes less than a byte.
        char[] text = new char[(int) Math.min(length, bytes.length() + 1)];
        int count = open().read(text);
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
