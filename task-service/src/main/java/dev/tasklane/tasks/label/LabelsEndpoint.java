package dev.tasklane.tasks.label;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.DeleteLabelRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.LabelList;
import dev.tasklane.proto.Labels;
import dev.tasklane.proto.UpdateLabelRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class LabelsEndpoint implements Labels {
    private final Calls calls;
    private final ManageLabels manage;

    LabelsEndpoint(Calls calls, ManageLabels manage) {
        this.calls = calls;
        this.manage = manage;
    }

    @Override
    public Uni<LabelList> listLabels(Empty request) {
        return calls.asCaller(caller ->
                LabelList.newBuilder().addAllLabels(manage.list(caller)).build());
    }

    @Override
    public Uni<Found> updateLabel(UpdateLabelRequest request) {
        return calls.findAsCaller(caller -> manage.update(caller, request));
    }

    @Override
    public Uni<Found> deleteLabel(DeleteLabelRequest request) {
        return calls.findAsCaller(caller -> manage.delete(caller, request));
    }
}
