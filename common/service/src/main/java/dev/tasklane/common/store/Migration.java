package dev.tasklane.common.store;

import com.mongodb.client.MongoDatabase;

/**
 * A bean that brings a database from the format before {@link #version} to that one. The first format is 1 and needs
 * none. A migration that is cut short runs again from its beginning, so it must be safe to repeat.
 */
public interface Migration {
    int version();

    void run(MongoDatabase database);
}
