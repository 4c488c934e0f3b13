package dev.tasklane.tasks.relation;

import com.google.protobuf.Empty;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Id;
import dev.tasklane.proto.MaybeTask;
import dev.tasklane.proto.RelationList;
import dev.tasklane.proto.SetRelationRequest;
import dev.tasklane.proto.TaskLinkList;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;

@GrpcService
class RelationsEndpoint implements dev.tasklane.proto.Relations {
    private final Calls calls;
    private final RelateTasks relate;

    RelationsEndpoint(Calls calls, RelateTasks relate) {
        this.calls = calls;
        this.relate = relate;
    }

    @Override
    public Uni<MaybeTask> setRelation(SetRelationRequest request) {
        return calls.asCaller(caller -> relate.set(caller, request)
                .map(task -> MaybeTask.newBuilder().setTask(task).build())
                .orElse(MaybeTask.getDefaultInstance()));
    }

    @Override
    public Uni<RelationList> listRelations(Id request) {
        return calls.asCaller(caller -> RelationList.newBuilder()
                .addAllRelations(relate.list(caller, request.getId()))
                .build());
    }

    @Override
    public Uni<TaskLinkList> listTaskLinks(Empty request) {
        return calls.asCaller(caller ->
                TaskLinkList.newBuilder().addAllLinks(relate.links(caller)).build());
    }
}
