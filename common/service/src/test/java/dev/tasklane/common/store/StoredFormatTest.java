package dev.tasklane.common.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoDatabase;
import dev.tasklane.common.testing.Race;
import dev.tasklane.common.testing.TestClock;
import io.quarkus.runtime.StartupEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bson.Document;
import org.junit.jupiter.api.Test;

class StoredFormatTest {
    private final MongoDatabase database = TestDatabase.create();
    private final TestClock clock = new TestClock();
    private final List<Integer> ran = new CopyOnWriteArrayList<>();

    @Test
    void aNewDatabaseStartsAtTheLatestFormatWithoutMigrating() {
        start(migration(2));

        assertThat(storedVersion()).isEqualTo(2);
        assertThat(ran).isEmpty();
    }

    @Test
    void migrationsRunOnceAndInOrderWhenSeveralReplicasStart() {
        start();

        var race = Race.of(5, replica -> start(migration(3), migration(2)));

        assertThat(race.failures()).isEmpty();
        assertThat(ran).containsExactly(2, 3);
        assertThat(storedVersion()).isEqualTo(3);
    }

    @Test
    void aMigrationThatWasCutShortRunsAgain() {
        start();
        assertThatThrownBy(() -> start(new Step(2, () -> {
                    throw new IllegalStateException("killed");
                })))
                .hasMessage("killed");
        assertThat(storedVersion()).isEqualTo(1);

        clock.advance(Duration.ofMinutes(1));
        start(migration(2));

        assertThat(ran).containsExactly(2);
    }

    @Test
    void aServiceRefusesToStartOnANewerFormat() {
        start(migration(2));

        assertThatThrownBy(this::start).hasMessageContaining("has format 2, but this release knows only up to 1");
    }

    @Test
    void aMigrationAndAnIndexBuildMayOutlastTheReadTimeout() throws InterruptedException {
        start();
        try (MongoClient impatient = TestDatabase.clientWith("&socketTimeoutMS=1000&retryWrites=false&appName=slow")) {
            MongoDatabase same = impatient.getDatabase(database.getName());
            Migration slow = new Migration() {
                @Override
                public int version() {
                    return 2;
                }

                @Override
                public void run(MongoDatabase given) {
                    delayOnce("insert");
                    given.getCollection("things").insertOne(new Document());
                }
            };
            new StoredFormat(same, List.of(slow), List.of(), clock).prepare(new StartupEvent());

            delayOnce("createIndexes");
            Indexed things = () -> same.getCollection("things").createIndex(new Document("name", 1));
            new StoredFormat(same, List.of(slow), List.of(things), clock).prepare(new StartupEvent());
        }

        assertThat(storedVersion()).isEqualTo(2);
        assertThat(database.getCollection("things").listIndexes()).hasSize(2);
    }

    private static void delayOnce(String command) {
        TestDatabase.CLIENT.getDatabase("admin").runCommand(Document.parse("""
                {configureFailPoint: "failCommand", mode: {times: 1},
                 data: {failCommands: ["%s"], appName: "slow", blockConnection: true, blockTimeMS: 1500}}""".formatted(command)));
    }

    private record Step(int version, Runnable action) implements Migration {
        @Override
        public void run(MongoDatabase database) {
            action.run();
        }
    }

    private Migration migration(int version) {
        return new Step(version, () -> ran.add(version));
    }

    private boolean start(Migration... migrations) {
        try {
            new StoredFormat(database, List.of(migrations), List.of(), clock).prepare(new StartupEvent());
            return true;
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private int storedVersion() {
        return database.getCollection("meta").find().first().getInteger("version");
    }
}
