package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.serve.Upstream;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.tasks.store.Admission;
import dev.tasklane.tasks.transfer.file.Archive;
import dev.tasklane.tasks.transfer.file.Bytes;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.file.Unreadable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file that is to be imported, on its way to the disk. */
final class Upload implements AutoCloseable {
    private static final long MAX_BYTES = 50L << 20;

    /** A zip may hold attached files. */
    private static final long MAX_ZIP_BYTES = 1L << 30;

    final Scratch file = new Scratch();
    private final Upstream<ImportPart> parts;
    private final Supplier<Admission.Ticket> roomForLargeZip;
    private Admission.@Nullable Ticket room;

    Upload(Upstream<ImportPart> parts, Supplier<Admission.Ticket> roomForLargeZip) {
        this.parts = parts;
        this.roomForLargeZip = roomForLargeZip;
    }

    ImportOptions options() {
        return parts.next()
                .filter(ImportPart::hasOptions)
                .orElseThrow(() -> invalidInput("options", "An import begins with its options."))
                .getOptions();
    }

    void save() throws IOException {
        for (Optional<ImportPart> part = parts.next(); part.isPresent(); part = parts.next()) {
            file.append(part.get().getContent().toByteArray());
            if (file.size() > MAX_BYTES && room == null) {
                if (!Archive.isZip(Bytes.of(file))) {
                    throw Unreadable.because("The file is larger than the limit of 50 MiB. Split it.");
                }
                room = roomForLargeZip.get();
            }
            if (file.size() > MAX_ZIP_BYTES) {
                throw Unreadable.because("The zip is larger than the limit of 1 GiB. Split it.");
            }
        }
    }

    @Override
    public void close() {
        file.close();
        if (room != null) {
            room.close();
        }
    }
}
