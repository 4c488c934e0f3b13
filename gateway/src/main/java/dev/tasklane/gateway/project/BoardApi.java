package dev.tasklane.gateway.project;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Resolving.explicitNulls;
import static dev.tasklane.gateway.graphql.Resolving.patientlyOn;

import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.DeleteColumnRequest;
import dev.tasklane.proto.DuplicateProjectRequest;
import dev.tasklane.proto.MutinyBoardsGrpc;
import dev.tasklane.proto.SetColumnRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;

/** A project's columns, and copies of projects. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class BoardApi {
    @Input("SetColumnInput")
    @Description(
            "A new `_id` adds a column, at the end or after `afterId`; a known one changes it. Leave a field out to keep it.")
    @DefaultNonNull
    public record SetColumnInput(
            @Description("The project's id.") String projectId,

            @Description("Chosen by the client. Up to 64 letters, digits, _ and -.")
            String _id,

            @Description("A new column needs one, unless it is a standard one.") @Nullable
            String name,

            @Description("Its cards get this status too. The default for a new column is todo.") @Nullable
            TaskStatus status,

            @Description("From 1 to 9,999. Null clears it.") @Nullable
            Integer wipLimit,

            @Description("The column that ends up to its left.") @Nullable
            String afterId,

            @Description("Puts it to the left of all others.") @Nullable
            Boolean isFirst,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    @Input("DeleteColumnInput")
    @Description("A column to delete.")
    @DefaultNonNull
    public record DeleteColumnInput(
            @Description("The project's id.") String projectId,
            @Description("The column's id.") String _id,

            @Description("The column that takes its cards, also those that are moved into it later.")
            String moveToId,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    @Input("DuplicateProjectInput")
    @Description("A project to copy.")
    @DefaultNonNull
    public record DuplicateProjectInput(
            @Description("The original's id.") String _id,

            @Description("The id for the copy, which makes the request safe to repeat.") @Nullable
            String copyId,

            @Description("The copy's name. The default is the original's.") @Nullable
            String name,

            @Description("Copy its tasks too, up to 5,000, without their comments.") @Nullable
            Boolean withTasks) {}

    private final MutinyBoardsGrpc.MutinyBoardsStub boards;

    BoardApi(Channels channels) {
        this.boards = MutinyBoardsGrpc.newMutinyStub(channels.tasks());
    }

    @Mutation("setColumn")
    @Description(
            "A project has up to 50 columns, and always one for todo and one for done. Null if there is no such project.")
    @Nullable
    public Uni<Project> setColumn(Context context, @Description("The column.") SetColumnInput data) {
        SetColumnRequest.Builder request =
                SetColumnRequest.newBuilder().setProjectId(data.projectId()).setId(data._id());
        ifGiven(data.name(), request::setName);
        ifGiven(data.status(), status -> request.setStatus(status.proto));
        ifGiven(data.wipLimit(), request::setWipLimit);
        if (explicitNulls(context).contains("wipLimit")) {
            request.setWipLimit(0);
        }
        ifGiven(data.afterId(), request::setAfterId);
        ifGiven(data.isFirst(), request::setIsFirst);
        ifGiven(data.mutationId(), request::setMutationId);
        return patientlyOn(context, boards).setColumn(request.build()).map(Project::ofMaybe);
    }

    @Mutation
    @Description(
            "The first 2,000 cards have moved when this answers, and any others follow shortly. Null if there is no such project.")
    @Nullable
    public Uni<Project> deleteColumn(
            Context context, @Description("The column, and where its cards go.") DeleteColumnInput data) {
        DeleteColumnRequest.Builder request = DeleteColumnRequest.newBuilder()
                .setProjectId(data.projectId())
                .setId(data._id())
                .setMoveToId(data.moveToId());
        ifGiven(data.mutationId(), request::setMutationId);
        return patientlyOn(context, boards).deleteColumn(request.build()).map(Project::ofMaybe);
    }

    @Mutation
    @Description("The copy of a private project is private to the same people. Null if there is no such project.")
    @Nullable
    public Uni<Project> duplicateProject(Context context, @Description("The project.") DuplicateProjectInput data) {
        DuplicateProjectRequest.Builder request =
                DuplicateProjectRequest.newBuilder().setId(data._id());
        ifGiven(data.copyId(), request::setCopyId);
        ifGiven(data.name(), request::setName);
        ifGiven(data.withTasks(), request::setWithTasks);
        return patientlyOn(context, boards).duplicateProject(request.build()).map(Project::ofMaybe);
    }
}
