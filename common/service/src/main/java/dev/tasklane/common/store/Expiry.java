package dev.tasklane.common.store;

import static com.mongodb.client.model.Indexes.ascending;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.IndexOptions;
import java.util.concurrent.TimeUnit;

/** Lets MongoDB remove documents whose time is up. It does so about once a minute, so queries still check the time. */
public final class Expiry {
    private Expiry() {}

    public static void by(String field, MongoCollection<?> collection) {
        collection.createIndex(ascending(field), new IndexOptions().expireAfter(0L, TimeUnit.SECONDS));
    }
}
