package dev.tasklane.tasks.transfer;

import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.proto.ImportOptions;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.tasks.transfer.file.Scratch;
import dev.tasklane.tasks.transfer.file.Unreadable;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The receiving end of an import. It asks for each part only when the one before is on disk. */
final class Upload implements StreamObserver<ImportPart> {
    private static final long MAX_BYTES = 50L << 20;
    private static final Duration NEXT_PART_TIMEOUT = Duration.ofMinutes(1);

    /** An empty one follows the last part. */
    private final BlockingQueue<Optional<ImportPart>> parts = new LinkedBlockingQueue<>();

    private final ServerCallStreamObserver<?> call;
    private volatile boolean isBroken;

    Upload(ServerCallStreamObserver<?> call) {
        this.call = call;
        call.disableAutoRequest();
        // With a handler, answering a caller who has gone is no error.
        call.setOnCancelHandler(this::breakOff);
    }

    ImportOptions options() throws InterruptedException {
        return next().filter(ImportPart::hasOptions)
                .orElseThrow(() -> invalidInput("options", "An import begins with its options."))
                .getOptions();
    }

    void saveTo(Scratch file) throws InterruptedException {
        for (Optional<ImportPart> part = next(); part.isPresent(); part = next()) {
            file.append(part.get().getContent().toByteArray());
            if (file.size() > MAX_BYTES) {
                throw Unreadable.because("The file is larger than the limit of 50 MiB. Split it.");
            }
        }
    }

    private Optional<ImportPart> next() throws InterruptedException {
        call.request(1);
        Optional<ImportPart> part = parts.poll(NEXT_PART_TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        if (part == null || isBroken) {
            throw ErrorCode.UNAVAILABLE.error("The upload broke off, and nothing was imported. Try again.");
        }
        return part;
    }

    private void breakOff() {
        isBroken = true;
        onCompleted();
    }

    @Override
    public void onNext(ImportPart part) {
        parts.add(Optional.of(part));
    }

    @Override
    public void onError(Throwable failure) {
        breakOff();
    }

    @Override
    public void onCompleted() {
        parts.add(Optional.empty());
    }
}
