package dev.tasklane.gateway.view;

import static dev.tasklane.gateway.graphql.Optionals.ifGiven;
import static dev.tasklane.gateway.graphql.Optionals.orNull;
import static dev.tasklane.gateway.graphql.Resolving.on;

import com.google.protobuf.Empty;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinySavedViewsGrpc;
import dev.tasklane.proto.SetSavedViewRequest;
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
import org.eclipse.microprofile.graphql.Name;
import org.eclipse.microprofile.graphql.NonNull;
import org.eclipse.microprofile.graphql.Query;

/** Named places of the app. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class SavedViewApi {
    private static final String ADDRESS =
            "A path of the app with its filters, sort and layout, such as /projects/launch?view=table&label=bug.";

    @Description("A view that was given a name.")
    @DefaultNonNull
    public record SavedView(
            @Description("The view's id.") String _id,
            @Description("As the sidebar shows it.") String name,
            @Description(ADDRESS) String address,

            @Description("Whether everyone who sees its project has it, or only its creator.") @Name("isShared")
            boolean isShared,

            @Description("The `_id` of the `Member` who saved it.")
            String creatorId) {
        static SavedView of(dev.tasklane.proto.SavedView view) {
            return new SavedView(
                    view.getId(), view.getName(), view.getAddress(), view.getIsShared(), view.getCreatorId());
        }
    }

    @Input("SetSavedViewInput")
    @Description("A new `_id` adds a view, and a known one replaces it.")
    @DefaultNonNull
    public record SetSavedViewInput(
            @Description("Chosen by the client. Up to 64 letters, digits, _ and -.")
            String _id,

            @Description("As the sidebar shows it.") String name,
            @Description(ADDRESS) String address,

            @Description("For the team. That takes a member who may edit its project.") @Nullable
            Boolean isShared,

            @Description("Makes the request safe to repeat: each mutationId counts once.") @Nullable
            String mutationId) {}

    private final MutinySavedViewsGrpc.MutinySavedViewsStub views;

    SavedViewApi(Channels channels) {
        this.views = MutinySavedViewsGrpc.newMutinyStub(channels.tasks());
    }

    @Query("getSavedViews")
    @Description("The caller's own views and the team's, oldest first.")
    public Uni<List<@NonNull SavedView>> getSavedViews(Context context) {
        return on(context, views)
                .listSavedViews(Empty.getDefaultInstance())
                .map(list -> list.getViewsList().stream().map(SavedView::of).toList());
    }

    @Mutation("setSavedView")
    @Description("Null if a view of that id has been deleted.")
    @Nullable
    public Uni<SavedView> setSavedView(Context context, @Description("The view.") SetSavedViewInput data) {
        SetSavedViewRequest.Builder request = SetSavedViewRequest.newBuilder()
                .setId(data._id())
                .setName(data.name())
                .setAddress(data.address());
        ifGiven(data.isShared(), request::setIsShared);
        ifGiven(data.mutationId(), request::setMutationId);
        return on(context, views)
                .setSavedView(request.build())
                .map(maybe -> orNull(maybe.hasView(), SavedView.of(maybe.getView())));
    }

    @Mutation
    @Description("False if the caller has no such view.")
    public Uni<Boolean> deleteSavedView(Context context, @Description("The view.") IdInput data) {
        return on(context, views).deleteSavedView(data.toProto()).map(Found::getFound);
    }
}
