package dev.tasklane.tasks.label;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;
import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.client.ClientSession;
import com.mongodb.client.model.ReplaceOptions;
import dev.tasklane.common.store.Indexed;
import dev.tasklane.tasks.store.Keys;
import dev.tasklane.tasks.store.OrganizationData;
import io.quarkus.mongodb.panache.PanacheMongoRepositoryBase;
import io.quarkus.mongodb.panache.common.MongoEntity;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.codecs.pojo.annotations.BsonId;
import org.bson.conversions.Bson;

/** The colours that an organization has given its labels. A colour outlasts the label, which tasks in the trash may bring back. */
@ApplicationScoped
class LabelColors implements PanacheMongoRepositoryBase<LabelColors.Color, String>, Indexed, OrganizationData {
    private static final int MUTATION_IDS_KEPT = 20;

    /** An empty colour is none. */
    @MongoEntity(collection = "label_colors")
    public record Color(@BsonId String key, String orgId, String label, String color, List<String> seen) {}

    @Override
    public void ensureIndexes() {
        mongoCollection().createIndex(ascending("orgId"));
    }

    Map<String, String> of(String orgId) {
        return matching(eq("orgId", orgId));
    }

    Map<String, String> of(String orgId, Collection<String> labels) {
        return matching(Keys.many(orgId, labels));
    }

    private Map<String, String> matching(Bson filter) {
        return list(filter).stream()
                .filter(one -> !one.color().isEmpty())
                .collect(Collectors.toMap(Color::label, Color::color));
    }

    /** Does nothing if the label has taken this mutation id before. */
    void paint(ClientSession session, String orgId, String label, String color, String mutationId) {
        Bson same = Keys.one(orgId, label);
        List<String> seen = Optional.ofNullable(
                        mongoCollection().find(session, same).first())
                .map(Color::seen)
                .orElse(List.of());
        if (mutationId.isEmpty() || !seen.contains(mutationId)) {
            mongoCollection()
                    .replaceOne(
                            session,
                            same,
                            new Color(
                                    Keys.of(orgId, label),
                                    orgId,
                                    label,
                                    color,
                                    Stream.concat(Stream.of(mutationId), seen.stream())
                                            .limit(MUTATION_IDS_KEPT)
                                            .toList()),
                            new ReplaceOptions().upsert(true));
        }
    }

    @Override
    public void eraseOrganizations(List<String> orgIds) {
        delete(in("orgId", orgIds));
    }
}
