package dev.tasklane.tasks.transfer.file;

import static dev.tasklane.common.error.TasklaneException.invalidInput;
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
import java.util.Map;
import java.util.Set;
import org.mozilla.universalchardet.UniversalDetector;

/** How a file spells its text. Unicode shows in the bytes; any other encoding is a guess, unless the user names it. */
record Encoding(Charset charset, int markLength) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final String FIX = "Save it as UTF-8 (in Excel: “CSV UTF-8”) and import it again.";
    private static final int DETECTED_FROM = 1 << 20;

    /** Files that are taken for one of these nearly always come from Windows, whose code page has further characters. */
    private static final Map<String, String> ON_WINDOWS = Map.of(
            "MACCYRILLIC",
            "windows-1251",
            "ISO-8859-7",
            "windows-1253",
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949");
    /** Western words have few accented letters in a row. In Cyrillic, Greek or Chinese every byte is one. */
    private static final int FOREIGN_RUN = 4;
    /** Bytes that Windows-1252 leaves unused, and the one that begins Japanese katakana. */
    private static final Set<Integer> FOREIGN_BYTES = Set.of(0x81, 0x83, 0x8D, 0x8F, 0x90, 0x9D);

    /** The chosen one may be empty, and counts only if the text is not Unicode. */
    static Encoding of(Bytes bytes, String chosen) throws IOException {
        String start = bytes.signature();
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
        if (!chosen.isEmpty()) {
            return new Encoding(named(chosen), 0);
        }
        refuseDamagedUtf8(bytes, markLength > 0);
        return new Encoding(isWestern(bytes) ? WESTERN : detected(bytes), 0);
    }

    boolean isUnicode() {
        return Set.of(UTF_8, UTF_16LE, UTF_16BE).contains(charset);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw invalidInput("charset", "The charset must be the name of an encoding, such as windows-1251.");
        }
    }

    private static Charset detected(Bytes bytes) throws IOException {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes.from(0).readNBytes(DETECTED_FROM));
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // The detector falls back on Windows-1252, which these bytes are known not to be.
        if (name == null
                || name.equalsIgnoreCase(WESTERN.name())
                || !Charset.isSupported(ON_WINDOWS.getOrDefault(name, name))) {
            throw invalidInput(
                    "charset",
                    "The file is not Unicode, and its encoding could not be told. Choose the encoding, or save the file as UTF-8.");
        }
        return Charset.forName(ON_WINDOWS.getOrDefault(name, name));
    }

    private static boolean isUtf8(Bytes bytes) throws IOException {
        try {
            new InputStreamReader(bytes.from(0), UTF_8.newDecoder()).transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static void refuseDamagedUtf8(Bytes bytes, boolean marked) throws IOException {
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

    private static boolean isWestern(Bytes bytes) throws IOException {
        InputStream file = bytes.from(0);
        int run = 0;
        int previous = 0;
        for (byte[] block = file.readNBytes(8192); block.length > 0; block = file.readNBytes(8192)) {
            for (byte signed : block) {
                int value = Byte.toUnsignedInt(signed);
                if (value < 0x80 || value == 0xA0) {
                    run = 0;
                } else if (FOREIGN_BYTES.contains(value) || (value != previous && ++run >= FOREIGN_RUN)) {
                    return false;
                }
                previous = value;
            }
        }
        return true;
    }
}
