package dev.tasklane.mongod;

import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.MongoSecurityException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.bson.Document;
import org.jspecify.annotations.Nullable;

/**
 * A replica set of one node on loopback, which is the least that has transactions and change streams.
 *
 * @param password of its one user; without it anyone on this machine may connect
 */
public record ReplicaSet(int port, @Nullable String password) {
    private static final String NAME = "rs0";
    private static final String USER = "tasklane";
    private static final int ALREADY_INITIALIZED = 23;
    private static final Duration START_TIMEOUT = Duration.ofMinutes(3);

    public String url() {
        return "mongodb://" + credentials() + host() + "/?replicaSet=" + NAME;
    }

    public List<String> command(MongodBinary binary, Path folder, String... more) {
        List<String> command = new ArrayList<>(List.of(
                binary.path().toString(),
                "--replSet",
                NAME,
                // A killed service's transaction keeps its documents locked this long. Ours end within 7 s.
                "--setParameter",
                "transactionLifetimeLimitSeconds=10",
                "--bind_ip",
                "127.0.0.1",
                "--port",
                Integer.toString(port),
                "--dbpath",
                folder.toString(),
                "--nounixsocket",
                "--wiredTigerCacheSizeGB",
                "1",
                "--quiet",
                // There is no other node to hand over to, so nothing is gained by the usual 15 seconds.
                "--setParameter",
                "shutdownTimeoutMillisForSignaledShutdown=100"));
        command.addAll(List.of(more));
        return command;
    }

    /** Sets up whatever a first start, or a start on another port, still needs, and returns once writes are taken. */
    public void awaitReady(BooleanSupplier isRunning) throws InterruptedException {
        long giveUp = System.nanoTime() + START_TIMEOUT.toNanos();
        while (true) {
            try {
                if (isListening() && prepare()) {
                    return;
                }
            } catch (MongoException notYet) {
                if (System.nanoTime() - giveUp > 0) {
                    throw new SetupException("MongoDB does not become ready: " + notYet.getMessage(), notYet);
                }
            }
            if (!isRunning.getAsBoolean() || System.nanoTime() - giveUp > 0) {
                throw new SetupException("MongoDB did not start.");
            }
            Thread.sleep(50);
        }
    }

    /** Asked first, because after a refused connection the driver waits half a second. */
    private boolean isListening() {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private boolean prepare() {
        try (MongoClient client = connect(credentials())) {
            MongoDatabase admin = client.getDatabase("admin");
            if (isPrimary(admin)) {
                return true;
            }
            initiate(admin);
            followPort(admin);
        } catch (MongoSecurityException noUserYet) {
            // Until it has a user, mongod lets this machine initiate the set and create one.
            try (MongoClient client = connect("")) {
                MongoDatabase admin = client.getDatabase("admin");
                initiate(admin);
                admin.runCommand(
                        new Document("createUser", USER).append("pwd", password).append("roles", List.of("root")));
            }
        }
        return false;
    }

    private void initiate(MongoDatabase admin) {
        try {
            admin.runCommand(new Document("replSetInitiate", configuration()));
        } catch (MongoCommandException e) {
            if (e.getErrorCode() != ALREADY_INITIALIZED) {
                throw e;
            }
        }
    }

    private void followPort(MongoDatabase admin) {
        Document stored = admin.runCommand(new Document("replSetGetConfig", 1)).get("config", Document.class);
        if (!stored.getList("members", Document.class).get(0).getString("host").equals(host())) {
            admin.runCommand(new Document(
                            "replSetReconfig", configuration().append("version", stored.getInteger("version") + 1))
                    .append("force", true));
        }
    }

    private Document configuration() {
        return new Document("_id", NAME).append("members", List.of(new Document("_id", 0).append("host", host())));
    }

    private static boolean isPrimary(MongoDatabase admin) {
        return admin.runCommand(new Document("hello", 1)).getBoolean("isWritablePrimary", false);
    }

    private MongoClient connect(String credentials) {
        return MongoClients.create(
                "mongodb://" + credentials + host() + "/?directConnection=true&serverSelectionTimeoutMS=1000");
    }

    private String credentials() {
        return password == null ? "" : USER + ":" + password + "@";
    }

    private String host() {
        return "127.0.0.1:" + port;
    }

    @Override
    public String toString() {
        return host();
    }
}
