package dev.tasklane.tasks.transfer;

import dev.tasklane.common.serve.Answers;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.common.serve.Upstream;
import dev.tasklane.proto.ExportPart;
import dev.tasklane.proto.ExportRequest;
import dev.tasklane.proto.ImportPart;
import dev.tasklane.proto.ImportProgress;
import dev.tasklane.proto.ImportReport;
import dev.tasklane.proto.TransferGrpc;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;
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

    private Upstream<ImportPart> receive(StreamObserver<ImportReport> answer, Consumer<ImportProgress> listener) {
        Upstream<ImportPart> parts = new Upstream<>(answer);
        Answers.send(calls.asCaller(caller -> transfers.importFile(caller, parts, listener)), answer);
        return parts;
    }

    @Override
    public void exportFile(ExportRequest request, StreamObserver<ExportPart> answer) {
        Answers.stream(
                calls.<ExportPart>streamAsCaller(
                        (caller, reader) -> transfers.exportFile(caller, request.getFormat(), reader)),
                answer);
    }
}
