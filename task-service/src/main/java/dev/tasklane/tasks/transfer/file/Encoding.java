package dev.tasklane.tasks.transfer.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;

/** How a file spells its text. What would have to be guessed between several code pages is refused. */
record Encoding(Charset charset, int markLength) {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final String FIX = "Save it as UTF-8 (in Excel: “CSV UTF-8”) and import it again.";
    private static final Pattern ARCHIVE = Pattern.compile("504b0304|d0cf11e0|1f8b");
    /** Western words have few accented letters in a row. In Cyrillic, Greek or Chinese every byte is one. */
    private static final int FOREIGN_RUN = 4;
    /** Bytes that Windows-1252 leaves unused, and the one that begins Japanese katakana. */
    private static final Set<Integer> FOREIGN_BYTES = Set.of(0x81, 0x83, 0x8D, 0x8F, 0x90, 0x9D);

    static Encoding of(Scratch bytes) throws IOException {
        String start = HexFormat.of().formatHex(bytes.read(new Scratch.Span(0, 4)));
        if (ARCHIVE.matcher(start).lookingAt()) {
            throw Unreadable.because(
                    "This is a workbook or an archive. Save the sheet as CSV, or unpack the archive, and import that.");
        }
        if (start.startsWith("fffe") || start.matches("..00..00")) {
            return new Encoding(UTF_16LE, start.startsWith("fffe") ? 2 : 0);
        }
        if (start.startsWith("feff") || start.matches("00..00..")) {
            return new Encoding(UTF_16BE, start.startsWith("feff") ? 2 : 0);
        }
        int markLength = start.startsWith("efbbbf") ? 3 : 0;
        if (isUtf8(bytes)) {
            return new Encoding(UTF_8, markLength);
        }
        refuseDamagedUtf8(bytes, markLength > 0);
        refuseOtherCodePages(bytes);
        return new Encoding(WESTERN, 0);
    }

    private static boolean isUtf8(Scratch bytes) throws IOException {
        try {
            new InputStreamReader(bytes.from(0), UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static void refuseDamagedUtf8(Scratch bytes, boolean marked) throws IOException {
        Reader text = new InputStreamReader(bytes.from(0), UTF_8);
        char[] block = new char[8192];
        int sound = 0;
        int broken = 0;
        int line = 1;
        for (int length = text.read(block); length > 0; length = text.read(block)) {
            for (int i = 0; i < length; i++) {
                if (block[i] == '\uFFFD') {
                    broken++;
                } else if (block[i] > 0x7F) {
                    sound++;
                } else if (block[i] == '\n' && broken == 0) {
                    line++;
                }
            }
        }
        if (marked || sound >= broken) {
            throw Unreadable.because(
                    "The file's encoding is UTF-8, but line %d has a character in another. %s", line, FIX);
        }
    }

    private static void refuseOtherCodePages(Scratch bytes) throws IOException {
        InputStream file = bytes.from(0);
        int run = 0;
        int previous = 0;
        for (byte[] block = file.readNBytes(8192); block.length > 0; block = file.readNBytes(8192)) {
            for (byte signed : block) {
                int value = Byte.toUnsignedInt(signed);
                if (value < 0x80 || value == 0xA0) {
                    run = 0;
                } else if (FOREIGN_BYTES.contains(value) || (value != previous && ++run >= FOREIGN_RUN)) {
                    throw Unreadable.because(
                            "The file is not text, or its encoding is not UTF-8, UTF-16 or Windows-1252. %s", FIX);
                }
                previous = value;
            }
        }
    }
}
