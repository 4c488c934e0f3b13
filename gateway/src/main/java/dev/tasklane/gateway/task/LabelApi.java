package dev.tasklane.gateway.task;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.explicitNulls;
import static dev.tasklane.gateway.graphql.Resolving.on;
import static dev.tasklane.gateway.graphql.Resolving.patientlyOn;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.DeleteLabelRequest;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyLabelsGrpc;
import dev.tasklane.proto.UpdateLabelRequest;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Input;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Labels, across all tasks. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class LabelApi {
    @Description("A label that at least one task has.")
    @DefaultNonNull
    public record Label(
            @Description("As the tasks have it.") String name,

            @Description("Such as #4f46e5, or a CSS name.") @Nullable
            String color) {}

    @Input("UpdateLabelInput")
    @Description("Leave a field out to keep it.")
    @DefaultNonNull
    public record UpdateLabelInput(
            @Description("The label as it is now.") String name,

            @Description("The name of another label merges the two.") @Nullable
            String newName,

            @Description("Such as #4f46e5, or a CSS name. Null clears it.") @Nullable
            String color,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    @Input("DeleteLabelInput")
    @Description("A label to take off its tasks.")
    @DefaultNonNull
    public record DeleteLabelInput(
            @Description("The label.") String name,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    private final MutinyLabelsGrpc.MutinyLabelsStub labels;

    LabelApi(Channels channels) {
        this.labels = MutinyLabelsGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getLabels")
    @Description("The first 1,000 labels, by name, of the tasks that the caller can see outside the trash.")
    public Uni<List<@NonNull Label>> getLabels(Context context) {
        return on(context, labels)
                .listLabels(Empty.getDefaultInstance())
                .map(list -> list.getLabelsList().stream()
                        .map(label -> new Label(label.getName(), orNull(label.hasColor(), label.getColor())))
                        .toList());
    }

    @Mutation
    @Description(
            "Colours a label, or renames it on every task that the caller may edit. False if none of those has it.")
    public Uni<Boolean> updateLabel(Context context, @Description("The label and its changes.") UpdateLabelInput data) {
        UpdateLabelRequest.Builder request = UpdateLabelRequest.newBuilder().setName(data.name());
        ifGiven(data.newName(), request::setNewName);
        ifGiven(explicitNulls(context).contains("color") ? "" : data.color(), request::setColor);
        ifGiven(data.mutationId(), request::setMutationId);
        return patientlyOn(context, labels).updateLabel(request.build()).map(Found::getFound);
    }

    @Mutation
    @Description("Takes a label off every task that the caller may edit. False if none of those has it.")
    public Uni<Boolean> deleteLabel(Context context, @Description("The label.") DeleteLabelInput data) {
        DeleteLabelRequest.Builder request = DeleteLabelRequest.newBuilder().setName(data.name());
        ifGiven(data.mutationId(), request::setMutationId);
        return patientlyOn(context, labels).deleteLabel(request.build()).map(Found::getFound);
    }
}
