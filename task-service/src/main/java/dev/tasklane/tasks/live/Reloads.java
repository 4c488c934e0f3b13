package dev.tasklane.tasks.live;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.inc;

import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.UpdateOptions;
import jakarta.inject.Singleton;

/** Tells an organization's open apps to reload, after more changes than are worth sending one by one. */
@Singleton
public class Reloads {
    static final String COLLECTION = "reloads";

    private final MongoDatabase database;

    Reloads(MongoDatabase database) {
        this.database = database;
    }

    public void request(String orgId) {
        database.getCollection(COLLECTION)
                .updateOne(and(eq("orgId", orgId), eq(orgId)), inc("count", 1L), new UpdateOptions().upsert(true));
    }
}
