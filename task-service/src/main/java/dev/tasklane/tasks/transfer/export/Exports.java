package dev.tasklane.tasks.transfer.export;

import com.google.protobuf.ByteString;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.Member;
import dev.tasklane.tasks.attachment.ReadFiles;
import dev.tasklane.tasks.comment.Comments;
import dev.tasklane.tasks.label.ManageLabels;
import dev.tasklane.tasks.people.OngoingAccess;
import dev.tasklane.tasks.project.StoredProject;
import dev.tasklane.tasks.project.Visibilities;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.relation.Relations;
import dev.tasklane.tasks.task.History;
import dev.tasklane.tasks.task.Tasks;
import dev.tasklane.tasks.view.Views;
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

/** Writes the work that the caller can see as a file, no faster than it is read. */
@Singleton
public class Exports {
    private static final int PART_BYTES = 64 << 10;

    private final Visibilities visibilities;
    private final Tasks tasks;
    private final Comments comments;
    private final History history;
    private final Relations relations;
    private final ManageLabels labels;
    private final Views views;
    private final ReadFiles files;

    Exports(
            ReadFiles files,
            Visibilities visibilities,
            Tasks tasks,
            Comments comments,
            History history,
            Relations relations,
            ManageLabels labels,
            Views views) {
        this.files = files;
        this.relations = relations;
        this.labels = labels;
        this.views = views;
        this.visibilities = visibilities;
        this.tasks = tasks;
        this.comments = comments;
        this.history = history;
    }

    /** Times in a spreadsheet are in the given zone. */
    public void write(
            ExportFormat format,
            Caller caller,
            List<Member> members,
            ZoneId zone,
            OngoingAccess access,
            Downstream<ExportPart> reader) {
        ExportSource source =
                new ExportSource(visibilities.of(caller), tasks, comments, history, relations, labels, views);
        List<StoredProject> exported = source.projects();
        Runnable requireAccess = () -> {
            access.require();
            requireSightOf(exported, visibilities.of(caller));
        };
        OutputStream bytes = new BufferedOutputStream(new Sender(requireAccess, reader), PART_BYTES);
        Writer text = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
        try {
            switch (format) {
                case EXPORT_FORMAT_CSV -> new CsvExport(source, zone).write(members, text);
                case EXPORT_FORMAT_ZIP ->
                    ZipExport.write(source, members, id -> files.open(visibilities.of(caller), id), bytes);
                default -> new JsonExport(source, text).write(members);
            }
            text.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reader.complete();
    }

    private static void requireSightOf(List<StoredProject> projects, Visibility now) {
        if (!projects.stream().allMatch(project -> now.sees(project.id()))) {
            throw ErrorCode.FORBIDDEN.error("You have lost access to a project in this export. Start it again.");
        }
    }

    private static final class Sender extends OutputStream {
        private final Runnable requireAccess;
        private final Downstream<ExportPart> reader;

        Sender(Runnable requireAccess, Downstream<ExportPart> reader) {
            this.requireAccess = requireAccess;
            this.reader = reader;
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            requireAccess.run();
            reader.put(ExportPart.newBuilder()
                    .setContent(ByteString.copyFrom(bytes, offset, length))
                    .build());
        }
    }
}
