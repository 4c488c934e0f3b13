package dev.tasklane.tasks.transfer.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.input.Texts;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;

/** The files of a zip, unpacked onto the disk. Their names never become paths. */
public final class Archive implements AutoCloseable {
    private static final int MAX_ENTRIES = 10_000;
    private static final long MAX_BYTES = 200L << 20;
    /** Where Tasklane's and Vikunja's exports have attached files. */
    public static final String ATTACHMENTS = "files/";

    private static final int MAX_NAME = 1_000;
    private static final int BLOCK = 1 << 16;

    private final Scratch unpacked = new Scratch();
    private int entries;
    private long roomForAttachments = MAX_BYTES;
    private long room = MAX_BYTES;

    public static boolean isZip(Bytes file) throws IOException {
        return file.signature().equals("504b0304");
    }

    /** By name, in the zip's order. The limits hold for all zips together that one archive unpacks, such as those inside a zip. */
    public Map<String, Bytes> unpack(Bytes zip) throws IOException {
        Map<String, Bytes> files = new LinkedHashMap<>();
        // Attached files may take what the upload itself took, so that only packing more tightly is limited.
        roomForAttachments += entries == 0 ? zip.length() : 0;
        try (ZipInputStream packed = new ZipInputStream(new BufferedInputStream(zip.from(0), BLOCK), ISO_8859_1)) {
            for (ZipEntry entry = packed.getNextEntry(); entry != null; entry = packed.getNextEntry()) {
                if (++entries > MAX_ENTRIES) {
                    throw Unreadable.because(
                            "The archive has more than the limit of %,d files. Split it.", MAX_ENTRIES);
                }
                String name = nameOf(entry.getName());
                Bytes content = copy(packed, entry.getSize(), name.startsWith(ATTACHMENTS));
                if (!entry.isDirectory() && !name.startsWith("__MACOSX/")) {
                    files.put(name, content);
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw damaged();
        }
        if (files.isEmpty()) {
            throw damaged();
        }
        return files;
    }

    static TasklaneException damaged() {
        return Unreadable.because(
                "The workbook or archive is damaged, or has a password. Save the sheet as CSV, or unpack the archive, and import that.");
    }

    /** The size that an entry states may be missing or a lie, so the bytes are counted too. */
    private Bytes copy(InputStream content, long statedSize, boolean isAttachment) throws IOException {
        long start = unpacked.size();
        long limit = isAttachment ? roomForAttachments : room;
        requireWithin(limit, statedSize);
        for (byte[] block = content.readNBytes(BLOCK); block.length > 0; block = content.readNBytes(BLOCK)) {
            requireWithin(limit, unpacked.size() - start + block.length);
            unpacked.append(block);
        }
        Bytes file = new Bytes(unpacked, start, unpacked.size() - start);
        if (isAttachment) {
            roomForAttachments -= file.length();
        } else {
            room -= file.length();
        }
        return file;
    }

    private static void requireWithin(long limit, long bytes) {
        if (bytes > limit) {
            throw Unreadable.because("Unpacked, the file is larger than the limit of 200 MiB. Split it.");
        }
    }

    /** What a path in a zip is called once it is unpacked. macOS writes names in UTF-8 without saying so. */
    public static String nameOf(String path) {
        String name = Texts.first(path, MAX_NAME).replace('\\', '/');
        String asUtf8 = new String(name.getBytes(ISO_8859_1), UTF_8);
        return ISO_8859_1.newEncoder().canEncode(name) && asUtf8.indexOf('\uFFFD') < 0 ? asUtf8 : name;
    }

    @Override
    public void close() {
        unpacked.close();
    }
}
