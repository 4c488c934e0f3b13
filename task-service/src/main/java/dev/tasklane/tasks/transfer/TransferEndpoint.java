package dev.tasklane.tasks.transfer;

import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ExportRequest;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportProgress;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.TransferGrpc;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.subscription.Cancellable;
import java.util.function.Consumer;

/** On grpc-java's own base class, because Mutiny's takes in an upload as fast as it comes. */
@GrpcService
class TransferEndpoint extends TransferGrpc.TransferImplBase {
    private final Calls calls;
    private final Transfers transfers;

    TransferEndpoint(Calls calls, Transfers transfers) {
        this.calls = calls;
        this.transfers = transfers;
    }

    @Override
    public StreamObserver<ImportPart> importFile(StreamObserver<ImportReport> answer) {
        return receive(answer, progress -> {});
    }

    @Override
    public StreamObserver<ImportPart> importFileWithProgress(StreamObserver<ImportReport> answer) {
        return receive(
                answer,
                progress -> answer.onNext(
                        ImportReport.newBuilder().setProgress(progress).build()));
    }

    private Upload receive(StreamObserver<ImportReport> answer, Consumer<ImportProgress> listener) {
        Upload upload = new Upload((ServerCallStreamObserver<ImportReport>) answer);
        calls.asCaller(caller -> transfers.importFile(caller, upload, listener))
                .toMulti()
                .subscribe()
                .with(answer::onNext, answer::onError, answer::onCompleted);
        return upload;
    }

    @Override
    public void exportFile(ExportRequest request, StreamObserver<ExportPart> answer) {
        Cancellable export = calls.<ExportPart>streamAsCaller(
                        (caller, reader) -> transfers.exportFile(caller, request.getFormat(), reader))
                .subscribe()
                .with(answer::onNext, answer::onError, answer::onCompleted);
        ((ServerCallStreamObserver<ExportPart>) answer).setOnCancelHandler(export::cancel);
    }
}
