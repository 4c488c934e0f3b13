package dev.tasklane.tasks.view;

import static dev.tasklane.common.error.TasklaneException.invalidInput;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tasklane.common.input.Texts;
import dev.tasklane.proto.SavedView;
import dev.tasklane.tasks.input.Limits;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.task.Reloads;
import io.quarkus.mongodb.panache.common.MongoEntity;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bson.codecs.pojo.annotations.BsonId;

/**
 * A saved view. A deleted one stays, blank, so that a late repeat of the request that saved it cannot bring it back.
 *
 * @param projectId that of its address, or the inbox's for a view across projects
 * @param seen the latest mutation ids
 */
@MongoEntity(collection = "views")
public record StoredView(
        @BsonId String key,
        String orgId,
        String id,
        String creatorId,
        String name,
        String address,
        String projectId,
        boolean isShared,
        boolean isDeleted,
        long serial,
        List<String> seen) {

    /** Only places of the app itself, so that no teammate can be led elsewhere. */
    private static final Pattern ADDRESS =
            Pattern.compile("/(?:projects/([\\w-]{1,64})|today|mine|search|calendar|)(?:\\?[!-~]*)?");

    static String projectIdIn(String address) {
        Matcher parts = ADDRESS.matcher(Texts.limited("address", address, Limits.MAX_ADDRESS));
        if (!parts.matches()) {
            throw invalidInput(
                    "address", "The address must be a path of the app, such as /projects/launch?view=table.");
        }
        return Objects.requireNonNullElse(parts.group(1), Visibility.INBOX);
    }

    /** A guest keeps their own views across projects, but does not see the team's. */
    boolean isSeenBy(Visibility reader) {
        boolean isOwn = creatorId.equals(reader.userId());
        return (isOwn || isShared) && (reader.sees(projectId) || (isOwn && projectId.equals(Visibility.INBOX)));
    }

    Reloads.Audience audience() {
        return isShared ? Reloads.Audience.seeingAll(projectId) : Reloads.Audience.only(creatorId);
    }

    /** With another label in place of this one, if it filters by it. The app encodes an address as a form is. */
    StoredView withLabelRenamed(String label, String newLabel) {
        String renamed = address.replaceFirst(
                "(?<=[?&]label=)" + Pattern.quote(URLEncoder.encode(label, UTF_8)) + "(?![^&])",
                URLEncoder.encode(newLabel, UTF_8));
        return new StoredView(key, orgId, id, creatorId, name, renamed, projectId, isShared, isDeleted, serial, seen);
    }

    StoredView deleted() {
        return new StoredView(key, orgId, id, creatorId, "", "", projectId, isShared, true, serial, seen);
    }

    SavedView toProto() {
        return SavedView.newBuilder()
                .setId(id)
                .setName(name)
                .setAddress(address)
                .setIsShared(isShared)
                .setCreatorId(creatorId)
                .build();
    }
}
