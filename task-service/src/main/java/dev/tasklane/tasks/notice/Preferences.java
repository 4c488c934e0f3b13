package dev.tasklane.tasks.notice;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;
import static com.mongodb.client.model.Updates.combine;
import static com.mongodb.client.model.Updates.set;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.UpdateOptions;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.people.MemberLeft;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bson.conversions.Bson;

@ApplicationScoped
public class Preferences implements PanacheMongoRepositoryBase<Preference, String>, Indexed, OrganizationData {
    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId"));
    }

    Preference of(String orgId, String userId) {
        return find(Keys.one(orgId, userId))
                .firstResultOptional()
                .orElse(new Preference(Keys.of(orgId, userId), orgId, userId, Map.of()));
    }

    void change(ClientSession session, String orgId, String userId, Map<String, Boolean> switches) {
        List<Bson> updates = new ArrayList<>(List.of(set("userId", userId)));
        switches.forEach((name, isOn) -> updates.add(set("switches." + name, isOn)));
        if (!switches.isEmpty()) {
            mongoCollection()
                    .updateOne(session, Keys.one(orgId, userId), combine(updates), new UpdateOptions().upsert(true));
        }
    }

    /** Its daily jobs end with the membership, and only turning it on starts them again. */
    void turnMorningMailOff(@Observes MemberLeft left) {
        mongoCollection()
                .updateOne(Keys.one(left.orgId(), left.userId()), set("switches." + Preference.MORNING_MAIL, false));
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }

    @Override
    public void erasePerson(List<String> orgIds, String userId) {
        delete(and(in("orgId", orgIds), eq("userId", userId)));
    }
}
