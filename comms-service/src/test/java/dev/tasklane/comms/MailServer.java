package dev.tasklane.comms;

import com.icegreen.greenmail.configuration.GreenMailConfiguration;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.tasklane.mongod.Machine;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Map;

/** A real SMTP server that checks the sender's password, which is full of characters that mean something in a URL or a config file. */
public class MailServer implements QuarkusTestResourceLifecycleManager {

    private GreenMail server;

    @Override
    public Map<String, String> start() {
        int port = Machine.freePort();
        ServerSetup smtp = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        smtp.setServerStartupTimeout(20_000);
        server = new GreenMail(smtp);
        server.withConfiguration(GreenMailConfiguration.aConfig()
                .withUser("sender@example.com", "sender@example.com", "p/a+s$$s${x}@w%"));
        server.start();
        return Map.of(
                "tasklane.smtp-url",
                "smtp://sender@example.com:p/a+s$$s${x}%40w%@127.0.0.1:" + port,
                "tasklane.mail-from",
                "Tasklane <tasks@example.com>",
                "tasklane.url",
                "https://tasks.example.com");
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(MailServer.class));
    }

    @Override
    public void stop() {
        server.stop();
    }

    public void beDownDuring(Runnable action) {
        server.stop();
        try {
            action.run();
        } finally {
            server.start();
        }
    }

    public List<MimeMessage> inboxOf(String address) {
        return server.findReceivedMessages(user -> user.getEmail().equals(address), message -> true)
                .toList();
    }
}
