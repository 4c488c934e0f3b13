package dev.tasklane.launcher.up;

import static dev.tasklane.mongod.Machine.setting;

import dev.tasklane.launcher.data.DataFolder;
import dev.tasklane.launcher.data.InnerCertificate;
import dev.tasklane.launcher.data.Keys;
import dev.tasklane.launcher.process.Database;
import dev.tasklane.launcher.process.Supervisor;
import dev.tasklane.mongod.Machine;
import dev.tasklane.mongod.SetupException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Starts MongoDB and the four services, and stays until it is stopped.")
public final class Up implements Callable<Integer> {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Duration USUAL_START = Duration.ofMinutes(3);

    @Option(names = "--port", paramLabel = "N", description = "The public port (default: ${DEFAULT-VALUE}).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where the public port listens (default: ${DEFAULT-VALUE}).")
    private String host = LOOPBACK;

    @Option(names = "--demo", description = "Adds a sample team and board, and prints how to sign in.")
    private boolean demo;

    @Option(
            names = "--without",
            paramLabel = "SERVICE",
            description =
                    "For developers: leaves one service for you to start, and writes its settings to run/SERVICE.env.")
    private String without = "";

    @Mixin
    private DataFolder data = new DataFolder();

    @Override
    public Integer call() throws IOException, GeneralSecurityException, InterruptedException {
        SettingsCheck.check(System.getenv());
        boolean hasSmtp = setting("TASKLANE_SMTP_URL").isPresent();
        if (demo && hasSmtp) {
            throw new SetupException("--demo reads its mail from the data folder. Run it without TASKLANE_SMTP_URL.");
        }
        if (!without.isEmpty() && Stream.of(Service.values()).noneMatch(service -> service.isCalled(without))) {
            throw new SetupException("--without takes gateway, auth-service, task-service or comms-service.");
        }
        data.lock();
        requireFreePort();
        new Keys(data).ensure();
        if (setting("TASKLANE_INNER_TLS").equals(Optional.of("on"))) {
            InnerCertificate.ensure(data);
        }

        String url = setting("TASKLANE_URL").orElse("http://localhost:" + port);
        Supervisor supervisor = new Supervisor(data);
        MailFolder mail = new MailFolder(data.folder("mail"));
        start(supervisor, url);
        Api api = new Api(host, port);
        awaitHealth(api, supervisor);
        supervisor.restartFromNowOn();

        String hint = demo
                ? new Demo(api, mail, new Keys(data)).ensure()
                : hasSmtp ? "" : "No mail server is set, so the link of each mail is printed here.";
        System.out.println(("Tasklane is running at " + url + "\n" + hint).strip());
        while (true) {
            MailFolder.Mail next = mail.next();
            System.out.printf("Mail to %s: %s%n  %s%n", next.to(), next.subject(), next.link());
        }
    }

    private void start(Supervisor supervisor, String url) throws IOException, InterruptedException {
        Path home = Path.of(System.getProperty("tasklane.home"));
        Map<Service, Integer> ports = new EnumMap<>(Map.of(
                Service.AUTH,
                Machine.freePort(),
                Service.TASKS,
                Machine.freePort(),
                Service.COMMS,
                Machine.freePort()));
        Function<Service, String> address = service -> LOOPBACK + ":" + ports.get(service);
        Map<String, String> environment = new HashMap<>(Map.of(
                "TASKLANE_URL", url,
                "TASKLANE_KEYS_DIR", data.folder("keys").toString(),
                "TASKLANE_MAIL_DIR", data.folder("mail").toString(),
                "TASKLANE_WEB_DIR",
                        setting("TASKLANE_WEB_DIR")
                                .map(Path::of)
                                .orElse(home.resolve("web"))
                                .toAbsolutePath()
                                .toString(),
                "TASKLANE_AUTH_ADDRESS", address.apply(Service.AUTH),
                "TASKLANE_TASKS_ADDRESS", address.apply(Service.TASKS),
                "TASKLANE_COMMS_ADDRESS", address.apply(Service.COMMS)));
        // The services run in the data folder, where a relative path would lead elsewhere.
        setting("TASKLANE_SMTP_CA_FILE")
                .ifPresent(file -> environment.put(
                        "TASKLANE_SMTP_CA_FILE", Path.of(file).toAbsolutePath().toString()));
        // The gateway has no database, so it starts while mongod does.
        startOrDescribe(supervisor, Service.GATEWAY.program(home, data, environment, host, port));
        environment.put("TASKLANE_MONGO_URL", Database.open(data, supervisor));
        for (Map.Entry<Service, Integer> inner : ports.entrySet()) {
            startOrDescribe(supervisor, inner.getKey().program(home, data, environment, LOOPBACK, inner.getValue()));
        }
    }

    private void startOrDescribe(Supervisor supervisor, Supervisor.Program program) throws IOException {
        if (!program.name().equals(without)) {
            supervisor.start(program);
            return;
        }
        StringBuilder exports = new StringBuilder();
        new TreeMap<>(program.environment())
                .forEach(
                        (name, value) -> exports.append("export " + name + "='" + value.replace("'", "'\\''") + "'\n"));
        Path file = data.folder("run").resolve(without + ".env");
        DataFolder.writePrivate(file, exports.toString());
        System.out.println("Waiting for " + without + ". Start it in a shell that has read " + file);
    }

    private void requireFreePort() {
        if (port < 1 || port > 65_535) {
            throw new SetupException("--port must be from 1 to 65535.");
        }
        try {
            new ServerSocket(port, 1, InetAddress.getAllByName(host)[0]).close();
        } catch (IOException e) {
            throw new SetupException(
                    "Cannot listen on port %d of %s (%s). Choose another with --port or --host."
                            .formatted(port, host, e.getMessage()),
                    e);
        }
    }

    /** It never gives up on services that are alive, since the first start after an upgrade migrates all data. */
    private void awaitHealth(Api api, Supervisor supervisor) throws IOException, InterruptedException {
        long nextNotice = System.nanoTime() + USUAL_START.toNanos();
        while (!api.isHealthy()) {
            supervisor.requireAllAlive();
            if (without.isEmpty() && System.nanoTime() - nextNotice > 0) {
                System.out.println(
                        "Still starting, as after an upgrade or a restore of much data. See " + data.folder("logs"));
                nextNotice += USUAL_START.toNanos();
            }
            Thread.sleep(100);
        }
    }
}
