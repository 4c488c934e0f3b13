package dev.tasklane.tasks.transfer;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.common.serve.Upstream;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportProgress;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.tasks.people.OngoingAccess;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.store.Admission;
import dev.tasklane.tasks.transfer.export.Exports;
import dev.tasklane.tasks.transfer.intake.Importer;
import dev.tasklane.tasks.transfer.intake.Intake;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Who may import and export, and how many may at once. */
@Singleton
class Transfers {
    static final int MAX_PER_ORGANIZATION_OR_USER = 4;
    private static final long SMALL_FILE_BYTES = 1 << 20;

    /**
     * Reading a file keeps a core busy, which on a virtual thread would keep other users' calls from running. One file
     * at a time bounds the heap; small ones have a lane of their own, so that they need not wait for a large one.
     */
    private final ExecutorService smallFiles = Executors.newSingleThreadExecutor();

    private final ExecutorService largeFiles = Executors.newSingleThreadExecutor();
    private final Admission admission = new Admission(MAX_PER_ORGANIZATION_OR_USER, 16, Transfers::tooMany);

    /** One at a time, since each takes twice its size on the disk. */
    private final Admission largeZips = new Admission(1, 1, Transfers::tooMany);

    private final Intake intake;
    private final Exports exports;

    private final People people;
    private final Clock clock;

    Transfers(Intake intake, Exports exports, People people, Clock clock) {
        this.intake = intake;
        this.exports = exports;

        this.people = people;
        this.clock = clock;
    }

    ImportReport importFile(Caller caller, Upstream<ImportPart> parts, Consumer<ImportProgress> listener) {
        caller.require(Role.MEMBER);
        try (Admission.Ticket ticket = admission.enter(caller.orgId(), caller.userId());
                Upload upload = new Upload(parts, () -> largeZips.enter(caller.orgId(), caller.userId()))) {
            ImportOptions options = upload.options();

            // Asked now, because the access token may not outlast the upload.
            Importer importer = new Importer(
                    caller,
                    clock.instant().atZone(people.timeZoneOf(caller)),
                    people.all(),
                    new OngoingAccess(people, caller));
            intake.check(importer, options);
            upload.save();
            return (upload.file.size() <= SMALL_FILE_BYTES ? smallFiles : largeFiles)
                    .submit(() -> intake.run(importer, options, upload.file, listener))
                    .get();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ErrorCode.UNAVAILABLE.error();
        }
    }

    void exportFile(Caller caller, ExportFormat format, Downstream<ExportPart> reader) {
        try (Admission.Ticket ticket = admission.enter(caller.orgId(), caller.userId())) {
            exports.write(
                    format, caller, people.all(), people.timeZoneOf(caller), new OngoingAccess(people, caller), reader);
        }
    }

    private static TasklaneException tooMany() {
        return TasklaneException.rateLimited(
                "Too many imports or exports are under way. Try again when one has finished.", Duration.ofSeconds(5));
    }

    @PreDestroy
    void stop() {
        smallFiles.shutdownNow();
        largeFiles.shutdownNow();
    }
}
