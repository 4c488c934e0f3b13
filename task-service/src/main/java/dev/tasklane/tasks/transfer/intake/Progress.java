package dev.tasklane.tasks.transfer.intake;

import dev.tasklane.proto.ImportProgress;
import java.util.function.Consumer;

/** Counts the steps of an import, and tells someone of them now and then. */
final class Progress {
    private static final int STEPS_BETWEEN_REPORTS = 250;

    private final Consumer<ImportProgress> listener;
    private final int total;
    private int done;

    Progress(Consumer<ImportProgress> listener, int total) {
        this.listener = listener;
        this.total = total;
    }

    synchronized void step() {
        if (++done % STEPS_BETWEEN_REPORTS == 0) {
            listener.accept(
                    ImportProgress.newBuilder().setDone(done).setTotal(total).build());
        }
    }
}
