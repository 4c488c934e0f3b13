package dev.tasklane.comms.smtp;

import io.vertx.core.AbstractVerticle;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * One mail on a connection of its own. It is a verticle for two reasons. Undeploying one closes its connections, which
 * the client itself never does while it waits for an answer. And all of it runs on one event loop: the client drops a
 * greeting that arrives while another thread is still setting the connection up, and then waits for it for ever.
 */
final class SmtpSession extends AbstractVerticle implements AutoCloseable {
    private final CompletableFuture<Boolean> opened = new CompletableFuture<>();
    private final CompletableFuture<Boolean> accepted = new CompletableFuture<>();
    private final Vertx owner;
    private final MailConfig options;
    private final MailMessage message;
    private @Nullable MailClient client;
    private Future<String> deployment = Future.failedFuture("Not begun");

    SmtpSession(Vertx owner, MailConfig options, MailMessage message) {
        this.owner = owner;
        // A copy, because the client changes it in a way that makes the next client skip the check of the name.
        this.options = new MailConfig(options);
        this.message = new MailMessage(message) {
            /** The client has no event for an open session, but that is when it asks for the text. */
            @Override
            public String getText() {
                opened.complete(true);
                return super.getText();
            }
        };
    }

    /** Returns once the server has greeted, and has agreed to TLS and the password. */
    void open(Duration within) {
        deployment = owner.deployVerticle(this).onFailure(this::fail);
        await(opened, within, "open a session");
    }

    void awaitAcceptance(Duration within) {
        await(accepted, within, "take the mail");
    }

    @Override
    public void start() {
        client = MailClient.create(vertx, options);
        client.sendMail(message).onSuccess(result -> accepted.complete(true)).onFailure(this::fail);
    }

    @Override
    public void stop() {
        Objects.requireNonNull(client).close();
    }

    @Override
    public void close() {
        deployment.onSuccess(owner::undeploy);
    }

    private void fail(Throwable failure) {
        opened.completeExceptionally(failure);
        accepted.completeExceptionally(failure);
    }

    private static void await(CompletableFuture<Boolean> step, Duration within, String what) {
        try {
            step.get(within.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failed) {
            throw new CompletionException(failed.getCause());
        } catch (TimeoutException silent) {
            throw new IllegalStateException(
                    "The mail server did not " + what + " within " + within.toSeconds() + " s", silent);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopping);
        }
    }
}
