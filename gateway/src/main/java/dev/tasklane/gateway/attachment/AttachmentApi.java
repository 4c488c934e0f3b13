package dev.tasklane.gateway.attachment;

import static dev.tasklane.gateway.graphql.Resolving.exchange;
import static dev.tasklane.gateway.graphql.Resolving.on;

import dev.tasklane.common.error.TasklaneException;
import dev.tasklane.common.rpc.Channels;
import dev.tasklane.gateway.graphql.IdInput;
import dev.tasklane.gateway.graphql.SignInRequired;
import dev.tasklane.proto.Found;
import dev.tasklane.proto.MutinyAttachmentsGrpc;
import io.smallrye.graphql.api.Context;
import io.smallrye.graphql.api.DefaultNonNull;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;

/** Files, apart from their bytes, for which see {@link AttachmentRoutes}. */
@GraphQLApi
@SignInRequired
@DefaultNonNull
@Singleton
public class AttachmentApi {
    private final FileLinks links;
    private final MutinyAttachmentsGrpc.MutinyAttachmentsStub attachments;

    AttachmentApi(FileLinks links, Channels channels) {
        this.links = links;
        this.attachments = MutinyAttachmentsGrpc.newMutinyStub(channels.tasks());
    }

    @Description(
            "Works without a token for three to six minutes, for <img> and downloads, while the caller can see the task.")
    public Uni<String> url(Context context, @Source Attachment attachment) {
        return Uni.createFrom()
                .item(links.to(attachment._id(), exchange(context).identity().caller()));
    }

    @Query("getAttachmentUrl")
    @Description(
            "The `url` of a file, by its id alone. Whether the caller can see it is checked when the address is opened.")
    public Uni<String> getAttachmentUrl(Context context, @Description("The file's id.") String _id) {
        if (!_id.matches("[\\w-]{1,64}")) {
            throw TasklaneException.invalidInput("_id", "The _id must be 1 to 64 of A-Z, a-z, 0-9, _ and -.");
        }
        return Uni.createFrom().item(links.to(_id, exchange(context).identity().caller()));
    }

    @Mutation
    @Description("For good. False if there is no such file.")
    public Uni<Boolean> deleteAttachment(Context context, @Description("The file.") IdInput data) {
        return on(context, attachments).deleteAttachment(data.toProto()).map(Found::getFound);
    }
}
