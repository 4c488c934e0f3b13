package dev.tasklane.tasks.store;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static dev.tasklane.common.error.TasklaneException.invalidInput;

import dev.tasklane.common.Sha256;
import java.util.Collection;
import java.util.regex.Pattern;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;

/**
 * Ids are unique within an organization only, so a document's {@code _id} joins the two. Every filter also names the
 * organization by itself, which is what a sharded cluster routes by.
 */
public final class Keys {
    /** The hint that saves the planner from weighing every index that begins with {@code orgId}. */
    public static final String BY_ID = "_id_";

    private static final Pattern ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");

    private Keys() {}

    public static String of(String orgId, String id) {
        return orgId + ":" + id;
    }

    public static Bson one(String orgId, String id) {
        return and(eq("orgId", orgId), eq(of(orgId, id)));
    }

    public static Bson many(String orgId, Collection<String> ids) {
        return and(
                eq("orgId", orgId),
                in("_id", ids.stream().map(id -> of(orgId, id)).toList()));
    }

    public static String newId() {
        return new ObjectId().toHexString();
    }

    public static String checked(String field, String id) {
        if (!isId(id)) {
            throw invalidInput(field, "The " + field + " must be 1 to 64 of A-Z, a-z, 0-9, _ and -.");
        }
        return id;
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** An id that is the same whenever the parts are, for what must be created only once. */
    public static String derived(String... parts) {
        return Sha256.hex(String.join("\0", parts)).substring(0, 32);
    }
}
