package dev.tasklane.tasks.view;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.MaybeSavedView;
import dev.tasklane.proto.SavedViewList;
import dev.tasklane.proto.SavedViews;
import dev.tasklane.proto.SetSavedViewRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class SavedViewsEndpoint implements SavedViews {
    private final Calls calls;
    private final ManageViews manage;

    SavedViewsEndpoint(Calls calls, ManageViews manage) {
        this.calls = calls;
        this.manage = manage;
    }

    @Override
    public Uni<SavedViewList> listSavedViews(Empty request) {
        return calls.asCaller(caller ->
                SavedViewList.newBuilder().addAllViews(manage.list(caller)).build());
    }

    @Override
    public Uni<MaybeSavedView> setSavedView(SetSavedViewRequest request) {
        return calls.asCaller(caller -> manage.set(caller, request)
                .map(view -> MaybeSavedView.newBuilder().setView(view).build())
                .orElse(MaybeSavedView.getDefaultInstance()));
    }

    @Override
    public Uni<Found> deleteSavedView(Id request) {
        return calls.findAsCaller(caller -> manage.delete(caller, request.getId()));
    }
}
