package dev.tasklane.common.store;

import com.mongodb.MongoClientSettings;
import com.mongodb.ReadConcern;
import com.mongodb.ReadPreference;
import com.mongodb.WriteConcern;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.observe.Tracing;
import io.quarkus.mongodb.runtime.MongoClientCustomizer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The one database that a service owns, and the guarantees that no connection string can weaken. */
@Singleton
class OwnDatabase implements MongoClientCustomizer {
    /** A frozen or cut-off server closes no connection. Longer than a call's deadline, so it ends no call early. */
    private static final int READ_TIMEOUT_SECONDS = 10;

    private final Tracing tracing;

    OwnDatabase(Tracing tracing) {
        this.tracing = tracing;
    }

    @Override
    public MongoClientSettings.Builder customize(MongoClientSettings.Builder settings) {
        if (tracing.isOn()) {
            // Only then, because any listener makes the driver decode every command and answer a second time.
            settings.addCommandListener(new TracedCommands(tracing));
        }
        return settings.writeConcern(WriteConcern.MAJORITY)
                // Or a repeated request would be acknowledged from a write that a failover then rolls back.
                .readConcern(ReadConcern.MAJORITY)
                .readPreference(ReadPreference.primary())
                .retryWrites(true)
                .retryReads(true)
                // Shorter than a call's deadline, so that the caller hears of an outage from us.
                .applyToClusterSettings(cluster -> cluster.serverSelectionTimeout(5, TimeUnit.SECONDS))
                .applyToConnectionPoolSettings(pool -> pool.maxWaitTime(5, TimeUnit.SECONDS))
                .applyToServerSettings(server -> server.heartbeatFrequency(2, TimeUnit.SECONDS))
                .applyToSocketSettings(socket ->
                        socket.connectTimeout(3, TimeUnit.SECONDS).readTimeout(READ_TIMEOUT_SECONDS, TimeUnit.SECONDS));
    }

    @Produces
    @Singleton
    static MongoDatabase database(MongoClient client, @ConfigProperty(name = "quarkus.mongodb.database") String name) {
        return client.getDatabase(name);
    }
}
