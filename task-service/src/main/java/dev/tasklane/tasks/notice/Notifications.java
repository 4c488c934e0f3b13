package dev.tasklane.tasks.notice;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.set;
import static com.mongodb.client.model.Updates.unset;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.Sorts;
import dev.tasklane.common.store.Expiry;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.proto.MarkReadRequest;
import dev.tasklane.tasks.project.Visibility;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.conversions.Bson;

/** The stored notifications. Each read is for one person's own, and the caller leaves out those whose task is hidden. */
@ApplicationScoped
public class Notifications
        implements PanacheMongoRepositoryBase<StoredNotification, String>, Indexed, OrganizationData {
    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId", "userId", "serial"));
        mongoCollection().createIndex(ascending("orgId", "userId", "isRead", "serial"));
        Expiry.by("expiresAt", mongoCollection());
    }

    /** Newest first. */
    List<StoredNotification> listedBefore(Visibility reader, long serial, int limit) {
        return newest(and(own(reader), eq("isListed", true), lt("serial", serial)), limit);
    }

    List<StoredNotification> unread(Visibility reader, int limit) {
        return newest(and(unreadBy(reader), eq("isListed", true)), limit);
    }

    Optional<StoredNotification> load(Visibility reader, String id) {
        return find(and(own(reader), Keys.one(reader.orgId(), id))).firstResultOptional();
    }

    /** False if it is there already. */
    boolean add(ClientSession session, StoredNotification notification) {
        if (mongoCollection().countDocuments(session, Keys.one(notification.orgId(), notification.id())) > 0) {
            return false;
        }
        mongoCollection().insertOne(session, notification);
        return true;
    }

    /** Gives the mail all that is unread and that no other mail has. */
    void takeIntoMail(Visibility reader, String mailId) {
        mongoCollection()
                .updateMany(and(unreadBy(reader), eq("mailId", StoredNotification.AWAITS_MAIL)), set("mailId", mailId));
    }

    List<StoredNotification> unreadInMail(Visibility reader, String mailId, int limit) {
        return newest(and(unreadBy(reader), eq("mailId", mailId)), limit);
    }

    boolean hasUnread(Visibility reader, MarkReadRequest request) {
        return !newest(unreadAmong(reader, request), 1).isEmpty();
    }

    /** Says whether any was unread. */
    boolean markRead(ClientSession session, Visibility reader, MarkReadRequest request) {
        return mongoCollection()
                        .updateMany(session, unreadAmong(reader, request), set("isRead", true))
                        .getModifiedCount()
                > 0;
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        delete(and(in("orgId", orgIds), eq("userId", userId)));
        mongoCollection().updateMany(and(in("orgId", orgIds), eq("actorId", userId)), unset("actorId"));
    }

    private List<StoredNotification> newest(Bson filter, int limit) {
        return mongoCollection()
                .find(filter)
                .sort(Sorts.descending("serial"))
                .limit(limit)
                .into(new ArrayList<>());
    }

    private static Bson unreadAmong(Visibility reader, MarkReadRequest request) {
        List<Bson> conditions = new ArrayList<>(List.of(unreadBy(reader)));
        if (request.hasChosen()) {
            conditions.add(in("id", request.getChosen().getIdsList()));
        }
        conditions.add(request.hasTaskId() ? eq("taskId", request.getTaskId()) : eq("isListed", true));
        return and(conditions);
    }

    private static Bson own(Visibility reader) {
        return and(eq("orgId", reader.orgId()), eq("userId", reader.userId()));
    }

    private static Bson unreadBy(Visibility reader) {
        return and(own(reader), eq("isRead", false));
    }
}
