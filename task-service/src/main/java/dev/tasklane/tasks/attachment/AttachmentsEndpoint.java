package dev.tasklane.tasks.attachment;

import dev.tasklane.common.serve.Answers;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.common.serve.Upstream;
import dev.tasklane.proto.AddThumbnailRequest;
import dev.tasklane.proto.Attachment;
import dev.tasklane.proto.AttachmentsGrpc;
import dev.tasklane.proto.DownloadPart;
import dev.tasklane.proto.DownloadRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.UploadPart;
import io.grpc.stub.StreamObserver;
import io.quarkus.grpc.GrpcService;

/** On grpc-java's own base class, because Mutiny's takes in an upload as fast as it comes. */
@GrpcService
class AttachmentsEndpoint extends AttachmentsGrpc.AttachmentsImplBase {
    private final Calls calls;
    private final AttachFiles attach;
    private final ReadFiles read;
    private final RemoveFiles remove;

    AttachmentsEndpoint(Calls calls, AttachFiles attach, ReadFiles read, RemoveFiles remove) {
        this.calls = calls;
        this.attach = attach;
        this.read = read;
        this.remove = remove;
    }

    @Override
    public StreamObserver<UploadPart> uploadAttachment(StreamObserver<Attachment> answer) {
        Upstream<UploadPart> parts = new Upstream<>(answer);
        Answers.send(calls.asCaller(caller -> attach.upload(caller, parts)), answer);
        return parts;
    }

    @Override
    public void addThumbnail(AddThumbnailRequest request, StreamObserver<Found> answer) {
        Answers.send(calls.findAsCaller(caller -> attach.addThumbnail(caller, request)), answer);
    }

    @Override
    public void downloadAttachment(DownloadRequest request, StreamObserver<DownloadPart> answer) {
        Answers.stream(
                request.hasPass()
                        ? calls.<DownloadPart>streamAsAnyone(reader -> read.downloadByLink(request, reader))
                        : calls.<DownloadPart>streamAsCaller(
                                (caller, reader) -> read.download(caller, request, reader)),
                answer);
    }

    @Override
    public void deleteAttachment(Id request, StreamObserver<Found> answer) {
        Answers.send(calls.findAsCaller(caller -> remove.delete(caller, request.getId())), answer);
    }
}
