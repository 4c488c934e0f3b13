package dev.tasklane.auth.user;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.gt;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Filters.or;
import static com.mongodb.client.model.Filters.regex;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.inc;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.UpdateOptions;
import dev.tasklane.common.caller.Caller;
import dev.tasklane.common.error.ErrorCode;
import dev.tasklane.common.store.BatchedLookup;
import dev.tasklane.common.store.Indexed;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bson.conversions.Bson;

@ApplicationScoped
public class Users implements PanacheMongoRepositoryBase<User, String>, Indexed {
    private static final Bson TAKE_LOCK = inc("holds", 1L);

    private final BatchedLookup<User> lookup = new BatchedLookup<>(ids -> list(in("_id", ids)), User::id);

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("email"), new IndexOptions().unique(true));
    }

    /** A token can outlive its account by a moment. */
    public User of(Caller caller) {
        return findByIdOptional(caller.userId()).orElseThrow(ErrorCode.UNAUTHORIZED::error);
    }

    public Optional<User> byId(ClientSession session, String id) {
        return Optional.ofNullable(mongoCollection().find(session, eq(id)).first());
    }

    /** For getting into an account that exists, whose domain may be stored in an older spelling. */
    public Email spellingInUse(String typed) {
        List<Email> spellings = Email.spellingsOf(typed);
        if (spellings.size() == 1) {
            return spellings.get(0);
        }
        // All are looked up, so that the time taken tells nothing.
        List<Email> inUse =
                spellings.stream().filter(email -> byEmail(email).isPresent()).toList();
        return (inUse.isEmpty() ? spellings : inUse).get(0);
    }

    public Optional<User> byEmail(Email email) {
        return find(eq("email", email.address())).firstResultOptional();
    }

    public Optional<User> byEmail(ClientSession session, Email email) {
        return Optional.ofNullable(
                mongoCollection().find(session, eq("email", email.address())).first());
    }

    public Map<String, User> byIds(Collection<String> ids) {
        return lookup.find(ids).stream().collect(Collectors.toMap(User::id, found -> found));
    }

    /** In the order of their addresses. */
    public List<User> matching(Pattern search, String afterEmail, int limit) {
        return mongoCollection()
                .find(and(gt("email", afterEmail), or(regex("email", search), regex("name", search))))
                .sort(Sorts.ascending("email"))
                .limit(limit)
                .into(new ArrayList<>());
    }

    public boolean isEmpty() {
        return findAll().firstResultOptional().isEmpty();
    }

    /** Of transactions that each find no user, only one can commit. */
    public boolean claimFirstAccount(ClientSession session) {
        mongoDatabase()
                .getCollection("meta")
                .updateOne(session, eq("firstAccount"), inc("claims", 1), new UpdateOptions().upsert(true));
        return mongoCollection().find(session).first() == null;
    }

    public User add(ClientSession session, User user) {
        mongoCollection().insertOne(session, user);
        return user;
    }

    public void change(ClientSession session, String id, Bson update) {
        mongoCollection().updateOne(session, eq(id), update);
    }

    /** False if the user no longer meets the condition. */
    public boolean changeIf(String id, Bson condition, Bson update) {
        return mongoCollection().updateOne(and(eq(id), condition), update).getMatchedCount() == 1;
    }

    /**
     * Stops a transaction that rests on a password which has been changed, or is being changed, since it was checked.
     * Answers with the user as they are now.
     */
    public User lockIfPasswordUnchanged(ClientSession session, User checked) {
        return Optional.ofNullable(mongoCollection()
                        .findOneAndUpdate(
                                session, and(eq(checked.id()), eq("passwordHash", checked.passwordHash())), TAKE_LOCK))
                .orElseThrow(ErrorCode.INVALID_CREDENTIALS::error);
    }

    public void remove(ClientSession session, String id) {
        mongoCollection().deleteOne(session, eq(id));
    }

    /** Makes transactions that concern one user take turns, by writing to the user's document. */
    public Optional<User> lock(ClientSession session, String id) {
        return Optional.ofNullable(mongoCollection().findOneAndUpdate(session, eq(id), TAKE_LOCK));
    }
}
