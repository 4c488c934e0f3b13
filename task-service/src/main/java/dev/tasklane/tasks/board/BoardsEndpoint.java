package dev.tasklane.tasks.board;

import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.serve.Calls;
import dev.tasklane.proto.Boards;
import dev.tasklane.proto.DeleteColumnRequest;
import dev.tasklane.proto.DuplicateProjectRequest;
import dev.tasklane.proto.MaybeProject;
import dev.tasklane.proto.Project;
import dev.tasklane.proto.SetColumnRequest;
import io.quarkus.grpc.GrpcService;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.Function;

@GrpcService
class BoardsEndpoint implements Boards {
    private final Calls calls;
    private final ManageColumns columns;
    private final DuplicateProject duplicate;

    BoardsEndpoint(Calls calls, ManageColumns columns, DuplicateProject duplicate) {
        this.calls = calls;
        this.columns = columns;
        this.duplicate = duplicate;
    }

    @Override
    public Uni<MaybeProject> setColumn(SetColumnRequest request) {
        return maybe(caller -> columns.set(caller, request));
    }

    @Override
    public Uni<MaybeProject> deleteColumn(DeleteColumnRequest request) {
        return maybe(caller -> columns.delete(caller, request));
    }

    @Override
    public Uni<MaybeProject> duplicateProject(DuplicateProjectRequest request) {
        return maybe(caller -> duplicate.run(caller, request));
    }

    private Uni<MaybeProject> maybe(Function<Caller, Optional<Project>> body) {
        return calls.asCaller(body)
                .map(found -> found.map(project ->
                                MaybeProject.newBuilder().setProject(project).build())
                        .orElse(MaybeProject.getDefaultInstance()));
    }
}
