package dev.tasklane.tasks.transfer.export;

import com.google.protobuf.ByteString;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.Member;
import dev.tasklane.tasks.people.OngoingAccess;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;

/** Writes an organization's work as a file, no faster than it is read. */
@Singleton
public class Exports {
    private static final int PART_BYTES = 64 << 10;

    private final ExportSource source;

    Exports(ExportSource source) {
        this.source = source;
    }

    /** Times in a spreadsheet are in the given zone. */
    public void write(
            ExportFormat format,
            String orgId,
            List<Member> members,
            ZoneId zone,
            OngoingAccess access,
            Downstream<ExportPart> reader) {
        Writer out = new OutputStreamWriter(
                new BufferedOutputStream(new Sender(access, reader), PART_BYTES), StandardCharsets.UTF_8);
        try {
            if (format == ExportFormat.EXPORT_FORMAT_CSV) {
                new CsvExport(source, zone).write(orgId, members, out);
            } else {
                new JsonExport(source, out).write(orgId, members);
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reader.complete();
    }

    private static final class Sender extends OutputStream {
        private final OngoingAccess access;
        private final Downstream<ExportPart> reader;

        Sender(OngoingAccess access, Downstream<ExportPart> reader) {
            this.access = access;
            this.reader = reader;
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            access.require();
            reader.put(ExportPart.newBuilder()
                    .setContent(ByteString.copyFrom(bytes, offset, length))
                    .build());
        }
    }
}
