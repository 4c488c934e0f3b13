package dev.tasklane.common.store;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.mongod.Mongod;
import java.util.UUID;

/** One mongod for all the tests of this module, and a new database for each. */
public final class TestDatabase {
    private static final String URL = Mongod.startTemporary().url();
    public static final MongoClient CLIENT = clientWith("");

    private TestDatabase() {}

    public static MongoClient clientWith(String options) {
        return MongoClients.create(URL + options);
    }

    public static MongoDatabase create() {
        return CLIENT.getDatabase("test_" + UUID.randomUUID());
    }

    public static Transactions transactions() {
        return new Transactions(CLIENT);
    }
}
