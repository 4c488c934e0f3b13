package dev.tasklane.tasks.transfer;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.caller.Role;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.serve.Downstream;
import dev.tasklane.proto.ExportFormat;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportProgress;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.tasks.people.OngoingAccess;
import dev.tasklane.tasks.people.People;
import dev.tasklane.tasks.transfer.export.Exports;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.intake.Importer;
import dev.tasklane.tasks.transfer.intake.Intake;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Who may import and export, and how many may at once. */
@Singleton
class Transfers {
    private static final long SMALL_FILE_BYTES = 1 << 20;

    /**
     * Reading a file keeps a core busy, which on a virtual thread would keep other users' calls from running. One file
     * at a time bounds the heap; small ones have a lane of their own, so that they need not wait for a large one.
     */
    private final ExecutorService smallFiles = Executors.newSingleThreadExecutor();

    private final ExecutorService largeFiles = Executors.newSingleThreadExecutor();
    private final Admission admission = new Admission();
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

    ImportReport importFile(Caller caller, Upload upload, Consumer<ImportProgress> listener) {
        caller.require(Role.MEMBER);
        try (Admission.Ticket ticket = admission.enter(caller);
                Scratch file = new Scratch()) {
            ImportOptions options = upload.options();

            // Asked now, because the access token may not outlast the upload.
            Importer importer = new Importer(
                    caller,
                    clock.instant().atZone(people.timeZoneOf(caller)),
                    people.all(),
                    new OngoingAccess(people, caller));
            intake.check(importer, options);
            upload.saveTo(file);
            return (file.size() <= SMALL_FILE_BYTES ? smallFiles : largeFiles)
                    .submit(() -> intake.run(importer, options, file, listener))
                    .get();
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw ErrorCode.UNAVAILABLE.error();
        }
    }

    void exportFile(Caller caller, ExportFormat format, Downstream<ExportPart> reader) {
        try (Admission.Ticket ticket = admission.enter(caller)) {
            exports.write(
                    format, caller, people.all(), people.timeZoneOf(caller), new OngoingAccess(people, caller), reader);
        }
    }

    @PreDestroy
    void stop() {
        smallFiles.shutdownNow();
        largeFiles.shutdownNow();
    }
}
