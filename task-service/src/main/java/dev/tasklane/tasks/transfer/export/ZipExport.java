package dev.tasklane.tasks.transfer.export;

import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.Member;
import dev.tasklane.tasks.transfer.file.Archive;
import dev.tasklane.tasks.transfer.source.TasklaneJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the JSON export, and after it the files that it names. */
final class ZipExport {
    /** What some system does not allow in a file's name, or takes for a folder. */
    private static final Pattern UNSAFE = Pattern.compile("[/\\\\:*?\"<>|\\p{Cc}]|^\\.|\\.$");

    private ZipExport() {}

    static String pathOf(Attachment file) {
        return Archive.ATTACHMENTS + file.getId() + "/"
                + UNSAFE.matcher(file.getName()).replaceAll("_");
    }

    /** The zip is finished only if all goes well, so that half of one does not look whole. */
    static void write(
            ExportSource source,
            List<Member> members,
            Function<String, Optional<InputStream>> contentById,
            OutputStream out)
            throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(TasklaneJson.NAME_IN_ZIP));
        JsonExport json = new JsonExport(source, new OutputStreamWriter(zip, StandardCharsets.UTF_8));
        json.write(members);
        zip.closeEntry();
        // Most files are compressed already, and an import limits how much larger a zip may get when it is unpacked.
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Attachment file : json.attachments()) {
            try (InputStream content = contentById.apply(file.getId()).orElse(null)) {
                if (content != null) {
                    zip.putNextEntry(new ZipEntry(pathOf(file)));
                    content.transferTo(zip);
                }
            }
        }
        zip.close();
    }
}
